import { ApiError } from "../api/http.js";

/** @import { Problem } from "../model/problem.js" */

/**
 * The files of one import, and the answers given about them.
 * @typedef {object} Upload
 * @property {File | null} lab
 * @property {File | null} tests
 * @property {string} dateOrder empty where the file is to settle it
 * @property {Record<string, string>} headers
 */

/** A lab's workbook has a sheet for each table, and an export seldom more than one. */
const FEWEST_LAB_SHEETS = 4;

/**
 * @param {File[]} files
 * @returns {Promise<Upload>}
 */
export async function uploadOf(files) {
  const isLab = await Promise.all(files.map(looksLikeLab));
  const labs = files.filter((_file, index) => isLab[index]);
  const tables = files.filter((_file, index) => !isLab[index]);
  if (labs.length > 1 || tables.length > 1) {
    throw new ApiError(400, { detail: "Import one lab, one tests table, or one of each." });
  }
  return { lab: labs[0] ?? null, tests: tables[0] ?? null, dateOrder: "", headers: {} };
}

/**
 * @param {Upload} upload
 * @param {Problem | null} open the lab that takes a tests table which comes alone
 */
export function formOf({ lab, tests, dateOrder, headers }, open) {
  const form = new FormData();
  if (lab) form.set("problem", lab);
  else if (open) form.set("problem", new File([JSON.stringify({ ...open, jobs: [] })], "lab.json"));
  else {
    throw new ApiError(400, {
      detail:
        "A tests table needs a lab to go with it. Open your lab first, or import its workbook together with this file.",
    });
  }

  if (tests) form.set("tests", tests);
  if (dateOrder) form.set("dateOrder", dateOrder);
  if (Object.keys(headers).length) form.set("headers", JSON.stringify(headers));
  return form;
}

/** @param {File} file */
async function looksLikeLab(file) {
  if (!/\.xlsx$/i.test(file.name)) return /\.json$/i.test(file.name);
  // A zip file ends with the names of its parts.
  const directory = await file.slice(-65_536).text();
  return new Set(directory.match(/worksheets\/sheet\d+\.xml/g)).size >= FEWEST_LAB_SHEETS;
}
