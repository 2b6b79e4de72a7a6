import { api } from "../api/api.js";
import { Remote } from "../state/remote.js";
import { searchSeconds, setSearchSeconds, solve } from "../state/solve.js";
import { change, state } from "../state/store.js";
import { checkbox, input, labelled, select } from "../ui/controls.js";
import { openDialog } from "../ui/dialog.js";
import { html, nothing } from "../ui/html.js";
import { awaited } from "../ui/states.js";

/** @import { Algorithm } from "../api/types.js" */
/** @typedef {{seconds: string, afresh: boolean, algorithm: string, seed: string}} Settings */

/** @type {Remote<Algorithm[]>} */
const algorithms = new Remote();

export function openSolveOptions() {
  const form = { seconds: String(searchSeconds()), afresh: false, algorithm: "default", seed: "0" };
  const limits = { required: true, min: 1, max: state.session?.limits.maxSeconds };
  openDialog({
    title: "Search settings",
    body: () =>
      html`${labelled(
        "Seconds to search",
        input("number", form.seconds, (seconds) => change(form, { seconds }), limits),
        "A search ends sooner where no plan could be better.",
      )}
      ${checkbox("Solve afresh, with an algorithm of my choice", form.afresh, (afresh) =>
        change(form, { afresh }),
      )}
      ${form.afresh ? algorithmFields(form) : nothing}`,
    confirm: () => (form.afresh ? "Solve afresh" : "Save"),
    submit: async () => {
      setSearchSeconds(Number(form.seconds));
      if (form.afresh) await solve({ algorithm: form.algorithm, seed: Number(form.seed) });
    },
  });
}

/** @param {Settings} form */
function algorithmFields(form) {
  return awaited(algorithms.need("all", api.algorithms), "Fetching the algorithms…", (all) => [
    labelled(
      "Algorithm",
      select(
        "Algorithm",
        all.map(({ id }) => [id, id]),
        form.algorithm,
        (algorithm) => change(form, { algorithm }),
      ),
      all.find(({ id }) => id === form.algorithm)?.description,
    ),
    labelled(
      "Seed",
      input("number", form.seed, (seed) => change(form, { seed }), { required: true }),
    ),
  ]);
}
