"""Puts reports on disk: atomically, never over a signature, and only when something has changed."""
