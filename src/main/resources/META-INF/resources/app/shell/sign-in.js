import { api } from "../api/api.js";
import { ApiError, useToken } from "../api/http.js";
import { Remote } from "../state/remote.js";
import { change, update } from "../state/store.js";
import { followRoute } from "../state/workspace.js";
import { input, labelled } from "../ui/controls.js";
import { html, nothing } from "../ui/html.js";
import { refusal } from "../ui/states.js";

/** @type {{token: string, error: unknown}} */
const form = { token: "", error: null };

export function signInView() {
  return html`<form class="panel sign-in" @submit=${signIn}>
    <h1>Sign in</h1>
    <p class="hint">
      Enter the token that you were given for this server. This browser keeps it until you sign out.
    </p>
    ${labelled(
      "Access token",
      input("password", form.token, (token) => change(form, { token }), { required: true }),
    )}
    ${form.error ? refusal(form.error) : nothing}
    <button class="btn btn-primary">Sign in</button>
  </form>`;
}

export function signOut() {
  useToken(null);
  location.reload();
}

/** @param {Event} event */
async function signIn(event) {
  event.preventDefault();
  const token = form.token.trim();
  try {
    // A header can carry nothing but ASCII, so any other token is a wrong one.
    useToken(/^[ -~]+$/.test(token) ? token : null);
    const session = await api.session();
    if (!session.role) throw new ApiError(401, { detail: "The server does not know this token." });
    change(form, { token: "", error: null });
    update({ session });
    Remote.retryFailed();
    await followRoute();
  } catch (error) {
    useToken(null);
    change(form, { error });
  }
}
