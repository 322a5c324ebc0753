-- Tries the language server through Neovim's own client, set up by lc.lua. In an empty folder, run
--   nvim --headless --clean -n -S lc.lua -S test.lua
local PATIENCE = 60000
local failures = 0

local function test(name, body)
  local passed, why = xpcall(body, debug.traceback)
  io.stdout:write(passed and "ok " or "FAILED ", name, passed and "" or "\n" .. why, "\n")
  failures = failures + (passed and 0 or 1)
  vim.cmd("silent! %bwipeout!")
  for _, file in ipairs(vim.fn.glob("*.lc", false, true)) do
    os.remove(file)
  end
end

local function same(actual, expected)
  assert(vim.deep_equal(actual, expected), vim.inspect(actual) .. " is not " .. vim.inspect(expected))
end

local function holds(text, part)
  assert(text:find(part, 1, true), vim.inspect(text) .. " lacks " .. part)
end

local function write(name, text)
  local file = assert(io.open(name, "wb"))
  file:write(text)
  file:close()
end

local published = {}
local show = vim.lsp.handlers["textDocument/publishDiagnostics"]
vim.lsp.handlers["textDocument/publishDiagnostics"] = function(problem, result, ...)
  show(problem, result, ...)
  published[result.uri] = result.version
end

--- Waits until the server has checked the buffer as it is now.
local function checked()
  local buffer = vim.api.nvim_get_current_buf()
  assert(vim.wait(PATIENCE, function()
    local version = published[vim.uri_from_bufnr(buffer)]
    return version ~= nil and version == (vim.lsp.util.buf_versions[buffer] or 0)
  end), "the server is silent")
end

local function open(name, text)
  write(name, text)
  published = {}
  vim.cmd("edit " .. vim.fn.fnameescape(name))
  checked()
end

local function retype(text)
  vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.split(text, "\n"))
  checked()
end

local function contents(name)
  return table.concat(vim.api.nvim_buf_get_lines(vim.fn.bufnr(name or "%"), 0, -1, true), "\n")
end

--- Each problem as its line, the text that Neovim underlines, and its severity; then their messages.
local function problems()
  local places, messages = {}, {}
  for _, found in ipairs(vim.diagnostic.get(0)) do
    local underlined = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
    table.insert(places, ("%d %s %s"):format(found.lnum + 1, underlined, vim.diagnostic.severity[found.severity]))
    table.insert(messages, found.message)
  end
  return places, table.concat(messages, "\n")
end

--- Asks about the place where the pattern first matches. Gives the result, or nil and the refusal.
local function ask(method, pattern, more)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, "c") > 0, pattern)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, PATIENCE)))
  local refusal = answer.error or answer.err
  return answer.result, refusal and refusal.message
end

local function placesOf(locations)
  local places = vim.tbl_map(function(item)
    return ("%s:%d %s"):format(vim.fn.fnamemodify(item.filename, ":t"), item.lnum, item.text:sub(item.col))
  end, vim.lsp.util.locations_to_items(locations, "utf-16"))
  table.sort(places)
  return places
end

local function rename(pattern, name)
  local edit, refusal = ask("rename", pattern, { newName = name })
  if edit then
    vim.lsp.util.apply_workspace_edit(edit, "utf-16")
  end
  return refusal
end

test("every statement's problems are shown with their hints, as you type", function()
  open("a.lc", "a = λ. x\nb = x )\niszreo a b\n")
  local places, messages = problems()
  same(places, { "1 . ERROR", "2 ) ERROR", "3 iszreo WARN" })
  holds(messages, "hint: did you mean 'iszero'?")
  retype("a = λx. x")
  same(problems(), {})
end)

test("positions are right after λ, emoji and Windows line ends", function()
  open("with space é.lc", '-- 😀\r\n𝑥 = "😀😀"; f = λy. 𝑥 y iszreo\r\n')
  same(vim.bo.fileformat, "dos")
  same(problems(), { "2 iszreo WARN" })
  same(rename([[𝑥\ze y]], "text"), nil)
  same(contents(), '-- 😀\ntext = "😀😀"; f = λy. text y iszreo')
end)

test("each wrong step of a proof is shown", function()
  open("proof.lc", "let id = \\x -> x\neval one :\n  id a\n  =b> a\neval two :\n  (\\x -> x) a\n  =b> b\n")
  local places, messages = problems()
  same(#places, 2)
  same(places[2], "7 b ERROR")
  holds(messages, "=d>")
  same(rename([[id a]], "identity"), nil)
  holds(contents(), "let identity = \\x -> x\neval one :\n  identity a")
end)

test("hover gives the definition, its comment, its reading, and its type if it has one", function()
  open("a.lc", "-- Swaps two arguments.\nswap f a b = f b a\nself x = x x\nswap self\n")
  holds(
    ask("hover", "^swap self").contents.value,
    "-- Swaps two arguments.\nswap f a b = f b a\n\nswap == C\n\nswap : (a → b → c) → b → a → c"
  )
  same(ask("hover", "self$").contents.value, "```lc\nself x = x x\n```")
end)

test("go to definition reaches a binder, an import and the prelude", function()
  write("lib.lc", "other = I\nhelper = K\n")
  open("a.lc", 'import "lib.lc"\nλx. λx y. helper x succ\n')
  same(placesOf(ask("definition", "x succ")), { "a.lc:2 x y. helper x succ" })
  same(placesOf(ask("definition", "helper")), { "lib.lc:2 helper = K" })
  assert(placesOf(ask("definition", "succ"))[1]:match("^prelude.lc:%d+ succ"))
end)

test("an unsaved buffer counts as its file's contents", function()
  open("lib.lc", "helper = K\n")
  retype("-- new\nhelper2 = K")
  open("a.lc", 'import "lib.lc"\nhelper2\n')
  same(problems(), {})
  same(placesOf(ask("definition", "helper2")), { "lib.lc:2 helper2 = K" })
end)

test("references and renaming reach files that are not open", function()
  write("user.lc", 'import "lib.lc"\nhelper (λhelper. helper)\n')
  write("stranger.lc", "helper = S\n")
  open("lib.lc", "helper = K\n")
  same(
    placesOf(ask("references", "helper", { context = { includeDeclaration = true } })),
    { "lib.lc:1 helper = K", "user.lc:2 helper (λhelper. helper)" }
  )
  same(rename("helper", "aide"), nil)
  same({ contents("lib.lc"), contents("user.lc") }, { "aide = K", 'import "lib.lc"\naide (λhelper. helper)' })
end)

test("renaming never captures", function()
  local text = "one = I\nλx. λy. x y z one succ"
  open("a.lc", text)
  local captures = { { "x", "y" }, { "y", "x" }, { "x", "z" }, { "x", "one" }, { "one", "y" }, { "one", "succ" } }
  for _, case in ipairs(captures) do
    holds(rename(case[1], case[2]), "captured")
  end
  for _, name in ipairs({ "let", "a b", "", "λ" }) do
    holds(rename("x", name), "cannot rename")
  end
  holds(rename("succ", "next"), "comes with lc")
  same(contents(), text)
  same(rename("x", "w"), nil)
  same(contents(), "one = I\nλw. λy. w y z one succ")
end)

test("completion offers what is in scope, in a statement that is not finished", function()
  open("a.lc", "isodd = I\nλother. other\nf = λisland. (is\n")
  local labels = vim.tbl_map(function(item)
    return item.label
  end, ask("completion", "s$"))
  for label, isOffered in pairs({ island = true, isodd = true, iszero = true, other = false }) do
    same({ label, vim.tbl_contains(labels, label) }, { label, isOffered })
  end
end)

test("the outline lists definitions and proofs", function()
  local function names()
    return vim.tbl_map(function(symbol)
      return symbol.name
    end, ask("documentSymbol", "."))
  end
  open("a.lc", "a = I\nb = )\nc x = x\n")
  same(names(), { "a", "b", "c" })
  retype("let id = \\x -> x\neval one : id =d> \\x -> x")
  same(names(), { "id", "one" })
end)

test("nothing is run, and checking is bounded", function()
  open("a.lc", 'assert 1 == 2\n(λx. x x x) (λx. x x x)\n9 9 9 9\n')
  same(problems(), {})
  retype("eval endless : (\\x -> x x x) (\\x -> x x x) =~> a")
  local places, messages = problems()
  same(#places, 1)
  holds(places[1], "WARN")
  holds(messages, "run lc")
end)

test("any text gets an answer", function()
  open("a.lc", "I\n")
  for _, text in ipairs({
    ("("):rep(200000),
    ("λx. "):rep(50000) .. "x",
    (") ;"):rep(50000),
    'x "\\u{d800}" \1 \226\128\168 y',
    'import "a.lc"\nimport "."\nimport "missing.lc"',
    "eval a : =b> =b>\nlet = \neval",
  }) do
    retype(text)
    local _, messages = problems()
    assert(not messages:find("could not be checked"), messages)
    for _, method in ipairs({ "hover", "definition", "completion", "documentSymbol" }) do
      same(select(2, ask(method, ".$")), nil)
    end
  end
  retype("a = )")
  same(problems(), { "1 ) ERROR" })
end)

vim.cmd(failures == 0 and "qall!" or "cquit")
