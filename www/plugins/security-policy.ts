import type { Plugin } from "vite";

/** Nothing inline, nothing evaluated but wasm, and nothing from or to another origin. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "manifest-src 'self'",
  "img-src 'self' blob:",
  "media-src blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const CHARSET = /<meta charset=[^>]*>/i;

/** Puts the Content-Security-Policy into the page, since static hosts set no headers. */
export function securityPolicy(): Plugin {
  return {
    name: "security-policy",
    apply: "build",
    transformIndexHtml(html) {
      if (!CHARSET.test(html)) throw new Error("index.html has no <meta charset> for the policy to follow");
      return html.replace(CHARSET, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`);
    },
  };
}
