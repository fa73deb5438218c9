const SQL_START =
  /^[\s|(]*(?:--.*[\r\n][\s|]*|\/\*[\s\S]{0,2000}?\*\/[\s|]*){0,50}(select\s[\s\S]*\bfrom\s|with\s+\S+\s+as\b|insert\s+(into|overwrite)\s|merge\s+(into|with)\s|update\s+\S+[\s\S]{0,50}\sset\s|delete\s+from\s|(create|cache)\s+(\w+\s+){0,4}(view|table)\s|use\s+\S+\s*$)/i;
// A carriage return ends an SQL comment too, and does not count as a line of the file.
const ESCAPES: Readonly<Record<string, string>> = { n: '\r', t: ' ', '\n': '', '"': '"', "'": "'", '\\': '\\' };

export function looksLikeSql(text: string): boolean {
  return SQL_START.test(text);
}

/** The text of a string literal as its program sees it. */
export function unescaped(text: string): string {
  return text.replace(/\\([\s\S])/g, (pair, next: string) => ESCAPES[next] ?? pair);
}

/** Whether a program may use Spark. The SQL of another is meant for some other database. */
export function usesSpark(text: string): boolean {
  return /spark|sqlContext|DataFrame|\bdlt\b|\bdbt\.(ref|source)|notebook source|\.(withColumn|selectExpr|select\(\s*["'])/i.test(
    text,
  );
}

const NAMED_SOURCE =
  /\.(table|forName)\(\s*(\w+,\s*)?(\\?["'])[\w.`]+\3\s*\)|\.sql\(\s*("""[^"{$%]*"""|"[^"{$%\n]*")\s*\)/g;
const SOURCE = /\.(table|forName|sql|load|parquet|orc|json|forPath|read(_stream)?)\(|%sql/;

/** Whether Spark code reads tables, and spells out the name of each. Any other may get a table from elsewhere. */
export function namesAllSources(text: string): boolean {
  const rest = text.replace(NAMED_SOURCE, '');
  return rest.length < text.length && !SOURCE.test(rest);
}
