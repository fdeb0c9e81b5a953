/** Leaflet takes a string for HTML, and names are anyone's text. @param {string} text */
export const textElement = (text) => Object.assign(document.createElement("span"), { textContent: text });
