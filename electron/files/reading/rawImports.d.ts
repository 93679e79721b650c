/** Vite hands such an import over as the file's text. */
declare module '*?raw' {
  const text: string;
  export default text;
}
