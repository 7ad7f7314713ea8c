/** Made by plugins/known-answer.ts. Its type is `KnownAnswer`. */
declare module "virtual:known-answer" {
  const known: unknown;
  export default known;
}
