// The answers for a file of curves.
import { entryOf, total } from "./answer.js";
import { button, counted, save, table, tag } from "./dom.js";

/**
 * @param {import("./protocol.js").Table} answers
 * @returns {import("./answer.js").View}
 */
export function tableView({ found, none, unreadable, rows, remarks = [], csv }) {
  const all = found + none + unreadable;
  const several = rows.some(row => row.file !== rows[0].file);
  const cells = rows.map(({ file, line, label, read, curve, error, remarks = [] }) => [
    several ? `${file}:${line}` : String(line),
    tag("div", {}, label && `${label}: `, read && tag("code", {}, read), error && `${error.cause} (column ${error.column})`,
      ...remarks.map(remark => tag("div", { className: "note" }, remark))),
    error ? tag("span", { className: "failed" }, "unreadable") : curve ? tag("a", { href: `#${entryOf(curve).id}` }, entryOf(curve).name) : "none",
  ]);
  return {
    headline: `${counted(found + none, "curve")} read, ${found.toLocaleString("en")} among the ${total}${unreadable ? `; ${counted(unreadable, "record")} unreadable` : ""}.`,
    body: [
      ...remarks.slice(0, 20).map(remark => tag("p", { className: "remark" }, remark)),
      rows.length < all && tag("p", { className: "note" }, `The table shows ${counted(rows.length, "row")}, which are found or unreadable. The CSV file has all ${all.toLocaleString("en")}.`),
      rows.length > 0 && table("Answers", ["Line", "Read", "Answer"], cells),
      all > 0 && tag("p", {}, button("Download as CSV", () => save("curves.csv", "text/csv", csv))),
    ],
  };
}
