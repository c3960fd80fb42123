/** The parts of pdfmake that `library.ts` puts together. It ships no types for them. */
declare module "pdfmake/js/*.js" {
  const part: unknown;
  export default part;
}
