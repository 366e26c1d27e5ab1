/** What the page carries as JSON. */
export interface PageData {
  /** The initial project, in the format of a project file. */
  readonly project: string;
  /** The key of the work in the browser's storage. It is the same whenever the initial project is the same. */
  readonly storageKey: string;
  /** A module whose default export lists the plug-ins. */
  readonly plugins: string;
}
