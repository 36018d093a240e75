# Reads the Markdown pages of the manual. Dot-source this file.
$ManualRoot = Split-Path (Split-Path $PSScriptRoot)

# The pages are found by listing, so a new one is tested without being named anywhere.
function Get-ManualPage {
    $files = @(Get-ChildItem -LiteralPath $ManualRoot -Filter *.md) + @(Get-ChildItem -LiteralPath $ManualRoot/docs, $ManualRoot/examples -Filter *.md -Recurse)
    $files | ForEach-Object { [IO.Path]::GetRelativePath($ManualRoot, $_.FullName).Replace('\', '/') }
}

function Read-ManualPage([string] $Page) { [IO.File]::ReadAllText((Join-Path $ManualRoot $Page)).ReplaceLineEndings("`n") }

# A page's fenced blocks. A word after the language names a file that the block is the content of.
# A text block without such a name, straight after a PowerShell block, is the output of that block.
function Get-FencedBlock([string] $Page) {
    $text = Read-ManualPage $Page
    $fence = '(?ms)^ *```(?<language>\w*) ?(?<file>[^\n]*)\n(?<code>.*?)\n *```$(?=\s+```text\n(?<output>.*?)\n```$|)'
    foreach ($match in [regex]::Matches($text, $fence)) {
        @{
            Line = $text.Substring(0, $match.Index).Split("`n").Count
            Language = $match.Groups['language'].Value
            FileName = $match.Groups['file'].Value
            Code = $match.Groups['code'].Value
            Output = $match.Groups['output'].Value
        }
    }
}

function Get-Prose([string] $Page) { (Read-ManualPage $Page) -replace '(?ms)^ *```.*?^ *```$' }

# The anchors that GitHub gives to a page's headings.
function Get-Anchor([string] $Page) {
    [regex]::Matches((Get-Prose $Page), '(?m)^#+ (.+)') | ForEach-Object { $_.Groups[1].Value.ToLowerInvariant() -replace '[^\w -]' -replace ' ', '-' }
}
