/**
 * The service names a field as the API does. This puts the form's label in its place.
 * @param {string | undefined} detail @param {Record<string, string | ((...indexes: number[]) => string)>} labels
 *   by the field's name, without the numbers in its brackets
 */
export function inFormWords(detail, labels) {
  return detail?.replace(/^[\w.[\]]+/, (field) => {
    const name = field.replace(/\[\d+]/g, "[]");
    const label = Object.hasOwn(labels, name) ? labels[name] : field;
    const indexes = [...field.matchAll(/\[(\d+)]/g)].map((index) => Number(index[1]));
    return typeof label === "string" ? label : label(...indexes);
  });
}
