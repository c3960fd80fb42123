/** Real Chromium, on local files. Use `describe.skipIf(!hasChromium)`. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find(existsSync);

/** Where LibreOffice is required, so is Chromium: the tests then fail rather than skip. */
export const hasChromium = executablePath !== undefined || Boolean(process.env.RATEFILE_REQUIRE_LIBREOFFICE);

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export async function launch() {
  if (!executablePath) throw new Error("Chromium is not on the PATH");
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath, args: QUIET });
}
