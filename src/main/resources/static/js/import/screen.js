import { html, repeat } from "../libraries.js";
import { param } from "../state/address.js";
import { redraw } from "../state/redraw.js";
import { field, inAddress, input, select } from "../widgets/forms.js";
import { heading } from "../widgets/parts.js";
import { ExampleImport } from "./example.js";
import { ImportList } from "./import-list.js";
import { Upload } from "./upload.js";

const OPTIONS = ["timezone", "dateOrder", "date", "callsign"];
const DATE_ORDERS = [
  ["", "As the file"],
  ["dmy", "Day first"],
  ["mdy", "Month first"],
];
const DRAG_EVENTS = ["dragover", "dragleave", "drop"];

/** Uploads go on while another screen is shown, and are sent one after the other. @type {Upload[]} */
let uploads = [];
let queue = Promise.resolve();

/** Imports log files, and lists the past imports. */
export class ImportScreen {
  #list = new ImportList((id) => {
    uploads = uploads.filter(({ result }) => result?.import !== id);
  });
  #example = new ExampleImport();
  #zones = Intl.supportedValuesOf("timeZone").map((zone) => html`<option value=${zone}></option>`);
  #isDraggedOver = false;

  /** A file that is dropped beside the box would otherwise replace the page. */
  constructor() {
    for (const type of DRAG_EVENTS) {
      document.addEventListener(type, this);
    }
  }

  /** @param {DragEvent} event */
  handleEvent(event) {
    event.preventDefault();
    this.#isDraggedOver = event.type === "dragover";
    this.#importAll(event.type === "drop" ? [...(event.dataTransfer?.files ?? [])] : []);
  }

  update() {
    this.#list.update(uploads.some(({ isRunning }) => isRunning));
  }

  view() {
    const onChosen = (/** @type {Event} */ event) => {
      const chooser = /** @type {HTMLInputElement} */ (event.target);
      this.#importAll([...(chooser.files ?? [])]);
      chooser.value = "";
    };
    return html`
      <div class="page">
        ${heading("Import", "Logs may come in any order and overlap. Importing a timestamped log twice changes nothing.")}
        <div class="drop ${this.#isDraggedOver ? "over" : ""}">
          <strong>Drop a log here, or choose one</strong>
          <span class="quiet">aprs.fi, Dire Wolf, aprx, Xastir, TNC captures, CSV or bare packets, gzipped or not</span>
          <input type="file" multiple aria-label="Log files" @change=${onChosen}>
        </div>
        <div class="row options">
          ${field("Time zone, if the log has none", input(inAddress("timezone"), { placeholder: "UTC", list: "zones" }))}
          ${field("Date order, as in 01/02/2025", select(inAddress("dateOrder"), DATE_ORDERS))}
          ${field("First day, for a log without dates", input(inAddress("date"), { type: "date" }))}
          ${field("Callsign, for a table without one", input(inAddress("callsign")))}
          <datalist id="zones">${this.#zones}</datalist>
        </div>
        ${repeat(
          uploads,
          (each) => each,
          (each) => each.view(this.#list.imports),
        )} ${this.#list.view()} ${this.#example.view()}
      </div>`;
  }

  close() {
    this.#list.close();
    for (const type of DRAG_EVENTS) {
      document.removeEventListener(type, this);
    }
  }

  /** @param {File[]} files */
  #importAll(files) {
    const [timezone, dateOrder, date, station] = OPTIONS.map((name) => param(name)?.trim());
    for (const file of files) {
      const upload = new Upload(file, { timezone, dateOrder, date, station });
      uploads = [upload, ...uploads];
      queue = queue.then(() => upload.send()).then(() => this.#list.refresh());
    }
    redraw();
  }
}
