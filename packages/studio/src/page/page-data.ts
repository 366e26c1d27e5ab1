/** What the page carries as JSON. */
export interface PageData {
  /** The project that it opens with, as a file would hold it. */
  readonly project: string;
  /** Under which the browser keeps the work. It is the same whenever the studio is opened with the same things. */
  readonly storageKey: string;
  /** A module whose default export lists the plug-ins. */
  readonly plugins: string;
}
