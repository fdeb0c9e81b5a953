import { roughly } from "../format/times.js";
import { html, when } from "../libraries.js";
import { request, url } from "../service/api.js";
import { Loader } from "../service/loader.js";
import { forgettingRefused, rememberedToken, withToken } from "../service/token.js";
import { Action } from "../state/action.js";
import { download } from "../widgets/download.js";
import { button } from "../widgets/forms.js";
import { card, failure, heading, notice, quiet, row } from "../widgets/parts.js";
import { feedsCard, serviceCard, storageCard } from "./cards.js";
import { TokenList } from "./token-list.js";

const REFRESH_MILLISECONDS = 5000;

/** The service buffers a backup in large pieces, and sends nothing meanwhile. */
const BACKUP_PATIENCE = 10 * 60_000;

/** The operator's view of the service. */
export class StatusScreen {
  /** @type {Loader<string, ServiceStatus>} */
  #loader = new Loader((token, get) => forgettingRefused(get("/status", {}, { token })));
  #tokens = new TokenList();
  #unlock = new Action();
  #backup = new Action();

  update() {
    this.#loader.want(rememberedToken());
    this.#tokens.update();
    this.#loader.refreshIfOlderThan(REFRESH_MILLISECONDS);
  }

  view() {
    const { answer, error, loadedAt, lag } = this.#loader;
    const isOld = answer && (error || lag > REFRESH_MILLISECONDS);
    return html`
      <div class="page">
        ${heading("Status", "How the service is doing, for its operator.")} ${failure(this.#loader)}
        ${notice(isOld ? `This is how it was ${roughly(Date.now() - loadedAt)} ago.` : undefined)}
        ${when(!rememberedToken(), () => this.#unlockView())}
        ${when(rememberedToken() && !answer && !error, () => quiet("Loading…"))}
        ${when(answer, (status) => [
          serviceCard(status),
          feedsCard(status.feeds),
          storageCard(status),
          this.#tokens.view(),
          this.#backupView(),
        ])}
      </div>`;
  }

  close() {
    this.#loader.close();
    this.#tokens.close();
  }

  #unlockView() {
    const { isBusy, error } = this.#unlock;
    const unlock = () => this.#unlock.run(() => withToken((token) => request(url("/status"), { token })));
    return [notice(error), row(button("Show the status", unlock, { disabled: isBusy, className: "primary" }))];
  }

  #backupView() {
    const { isBusy, error } = this.#backup;
    const save = async () => {
      /** @type {Blob} */
      const file = await withToken((token) =>
        request(url("/backup"), { token, as: "blob", patience: BACKUP_PATIENCE }),
      );
      download(`aprs-${new Date().toISOString().slice(0, 10)}.backup.gz`, file);
    };
    return card("Backup", [
      quiet("One file with everything that is stored. The setting aprs.restore loads it into an empty database."),
      notice(error),
      row(
        button(isBusy ? "Making the backup…" : "Download a backup", () => this.#backup.run(save), { disabled: isBusy }),
      ),
    ]);
  }
}
