/** How many people's pages have been made, of a long PDF or of many. */
export interface PdfProgress {
  done: number;
  total: number;
}
