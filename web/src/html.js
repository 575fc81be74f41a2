import htm from "htm";
import { h } from "preact";

/** Templates. Whatever is put into one stays text, so a name can never become markup. */
export const html = htm.bind(h);
