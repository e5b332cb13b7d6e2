-- Prints what is underlined, before and after each of two quick fixes.
local function show(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end, 20), "no diagnostics")
  local words = {}
  for _, each in ipairs(vim.diagnostic.get(0)) do
    table.insert(words, vim.fn.getline(each.lnum + 1):sub(each.col + 1, each.end_col))
  end
  io.stdout:write(count == 0 and "none" or table.concat(words, " "), "\n")
end

local function choose(word, title)
  vim.ui.select = function(items, options, chosen)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then
        return chosen(item)
      end
    end
  end
  vim.fn.search(word)
  vim.lsp.buf.code_action()
end

local fine, fault = pcall(function()
  show(2)
  choose("recieve", '"receive"')
  show(1)
  choose("zzqx", "project")
  show(0)
  vim.cmd("silent write")
end)
io.stderr:write(fault or "")
vim.cmd(fine and "qall" or "cquit")
