"""The HTML report and the preview, in headless Chromium."""

import json
import os
import re
import shutil
import subprocess
import sys
from http.client import HTTPConnection

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from tests.support import ROOT, SMALL, html_of, solve_file

pytestmark = pytest.mark.xdist_group("browser")


@pytest.fixture(scope="module")
def browser():
    chromium, driver = shutil.which("chromium") or shutil.which("chromium-browser"), shutil.which("chromedriver")
    if not (chromium and driver) and not os.environ.get("CI"):
        pytest.skip("needs chromium and chromedriver")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for flag in [
        "headless",
        "disable-gpu",
        "disable-quic",
        "no-first-run",
        "disable-background-networking",
        "disable-component-update",
        "disable-sync",
    ]:
        options.add_argument(f"--{flag}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as session:
        yield session


def requested(browser):
    events = (json.loads(entry["message"])["message"] for entry in browser.get_log("performance"))
    urls = {event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"}
    return {url for url in urls if not url.startswith(("data:", "chrome"))}


def test_the_report(browser, tmp_path):
    page = tmp_path / "report.html"
    page.write_text(html_of(solve_file(ROOT / "specs/helical-gearbox.yaml")), "utf-8")
    browser.get(page.as_uri())
    link = browser.find_elements(By.CSS_SELECTOR, ".origins a[href^='#s']")[40]
    link.click()
    assert browser.find_element(By.CSS_SELECTOR, ":target .no").text == link.text
    assert 0 <= browser.execute_script("return document.querySelector(':target').getBoundingClientRect().top") < 200
    assert requested(browser) == {page.as_uri()}

    browser.execute_cdp_cmd(
        "Emulation.setDeviceMetricsOverride", {"width": 380, "height": 800, "deviceScaleFactor": 1, "mobile": False}
    )
    assert browser.execute_script("return document.documentElement.scrollWidth") <= 380
    assert browser.execute_script("return parseFloat(getComputedStyle(document.body).fontSize)") >= 14
    browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})


def test_the_preview_follows_the_spec_and_shows_its_errors(browser, small):
    def shows(selector, text):
        script = "return document.querySelector(arguments[0])?.textContent ?? ''"
        return WebDriverWait(browser, 60).until(lambda _: text in browser.execute_script(script, selector))

    with subprocess.Popen(
        [sys.executable, "-m", "shaftspec", "watch", small, "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            url, port = re.search(r"(http://127\.0\.0\.1:(\d+)/)", server.stdout.readline()).groups()
            requested(browser)
            browser.get(url)
            assert shows(".verdict", "PASS")
            small.write_text(SMALL.replace("900 N*m", "<b>900"))
            assert shows("#errors", "small.yaml:8:58: elements.motor.torque: '<b>900'")
            small.write_text(SMALL.replace("900 N*m", "9000 N*m"))
            assert shows(".verdict", "FAIL") and not browser.find_elements(By.ID, "errors")
            assert requested(browser) == {url, f"{url}version"}
            for path, host, status in (("/small.yaml", "localhost", 404), ("/", "other.invalid", 403)):
                connection = HTTPConnection("127.0.0.1", int(port))
                connection.request("GET", path, headers={"Host": host})
                assert connection.getresponse().status == status
                connection.close()
        finally:
            browser.get("about:blank")
            server.terminate()
