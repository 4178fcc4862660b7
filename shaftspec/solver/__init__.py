"""The stages that solve a load model, the checks that judge it, and the choice of size."""
