import { expect, it } from "vitest";
import { ratefile } from "../support/command.js";

it("prints a state's rules with their citations, copies and limits", () => {
  const { status, stdout } = ratefile(["standards", "virginia"]);
  expect(status).toBe(0);
  for (const words of ["GR 55%, NC 50%", "14VAC5-200-150; copy: undated, 2015 or later", "130-70 B 11", "1395ss(r)"])
    expect(stdout.replace(/\s+/g, " ")).toContain(words);
});

it("lists every state, says where it has nothing, and refuses what is no state", () => {
  expect(ratefile(["standards"]).stdout).toMatch(/KY +806 KAR 17:070 +undated +partly built in/);
  expect(JSON.parse(ratefile(["standards", "AL", "--json"]).stdout)[0]).toMatchObject({ code: "AL", standards: [] });
  expect(ratefile(["standards", "Marylnd"])).toMatchObject({ status: 2, stderr: expect.stringContaining("Maryland") });
});
