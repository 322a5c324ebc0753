// All tests that need no outside data, in one process and so in one browser.
import "./editing.test.ts";
import "./running.test.ts";
import "./stepping.test.ts";
import "./keeping.test.ts";
import "./course.test.ts";
import "./site.test.ts";
