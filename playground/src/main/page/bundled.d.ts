// The modules and constants that build.ts adds to the bundle.

declare const WORKER_SCRIPT: string;

declare const LESSONS: import("./lesson.ts").Lesson[];

declare module "*.lc" {
  const text: string;
  export default text;
}

/** The class FrontEnd, as TeaVM compiled it. */
declare module "lc-front-end";
