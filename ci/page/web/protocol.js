// What the page and its Go programs say to each other. The other side is in cmd/page.

/**
 * @typedef {object} Request
 * @property {"paste" | "curves" | "maps" | "theorems" | "files" | "folder" | "archive"} job
 * @property {string} [text]
 * @property {string} [as] the flag of a convention of invariants
 * @property {{ path: string, bytes: Uint8Array }[]} [files]
 */

/**
 * A message from a worker has one of these.
 * @typedef {object} Reply
 * @property {number} [progress]
 * @property {string} [result] JSON
 * @property {string} [refusal] the program goes on
 * @property {string} [crash] it does not
 */

/**
 * @typedef {object} Result
 * @property {Answer} [answer]
 * @property {Answer[]} [choices]
 * @property {Table} [table]
 */

/**
 * @typedef {object} Answer
 * @property {string} [file]
 * @property {number} [line]
 * @property {string} [label]
 * @property {string} [read]
 * @property {string} [as]
 * @property {boolean} [guessed]
 * @property {string[]} [invariants]
 * @property {Curve} [curve]
 * @property {string} [printed]
 * @property {string[]} [remarks]
 * @property {Problem} [error]
 */

/** @typedef {{ discriminant: number, class: number, inPaper: boolean, overQ: boolean }} Curve */
/** @typedef {{ cause: string, line: number, column: number, length: number }} Problem */
/** @typedef {{ found: number, none: number, unreadable: number, rows: Answer[], remarks?: string[], csv: string }} Table */

/**
 * @typedef {object} Verdict
 * @property {string} command the one that does the same
 * @property {string} text what it prints
 * @property {Summary} summary what it prints with --format json
 */

/**
 * @typedef {object} Summary
 * @property {boolean} verified
 * @property {string} conclusion
 * @property {{ status: string, place: string, statement: string, found: string }[]} claims
 * @property {{ line: number }[]} failures
 * @property {{ path: string, sha256: string }[]} files
 */

export {};
