/** In an mdBook page, the way up to the top of the book. */
declare const path_to_root: string | undefined;
