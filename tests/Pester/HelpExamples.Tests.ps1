# Runs every PowerShell block of the help and the manual, on the files of New-ExampleFolder.ps1, and compares the output that they show.
BeforeDiscovery {
    . $PSScriptRoot/HelpPage.ps1
    $examples = foreach ($file in Get-ChildItem -LiteralPath $HelpFolder -Filter *-*.md) {
        foreach ($example in (Split-Section (Read-HelpPage $file.BaseName).EXAMPLES '###').GetEnumerator()) {
            @{ Page = $file.BaseName; Title = $example.Key; Code = Get-CodeBlock $example.Value powershell; Output = Get-CodeBlock $example.Value Output }
        }
    }

    # A cmdlet's page is a list of separate examples, which are found above. Any other page is read from top to bottom.
    . $PSScriptRoot/ManualPage.ps1
    $manual = foreach ($page in (Get-ManualPage) -notlike 'docs/help/*-*.md') {
        $blocks = @(Get-FencedBlock $page)
        $scripts = @($blocks | Where-Object Language -EQ powershell)
        if ($scripts) { @{ Page = $page; Scripts = $scripts; Files = @($blocks | Where-Object FileName) } }
    }
}

BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/HelpPage.ps1
    . $PSScriptRoot/ManualPage.ps1
    . $PSScriptRoot/SshServer.ps1
    $remote = @{ Server = (Find-Sshd) ? (Start-SshServer (Join-Path $TestDrive ssh)) : $null }

    # Whatever hosts an example names, its sessions go to the tests' own server, and start in the example's folder.
    function Connect-ExampleHost([Alias('ComputerName')] [string[]] $HostName) {
        $sessions = & { Set-Alias New-PSSession Microsoft.PowerShell.Core\New-PSSession; Connect-SshServer $remote.Server $HostName }
        $remote.Sessions += @($sessions)
        Invoke-Command $sessions { Import-Module $args[0]; Set-Location -LiteralPath $args[1] } -ArgumentList (Join-Path (Get-Module UncertainPS).ModuleBase UncertainPS.psd1), $PWD.Path
        $sessions
    }

    # Stands in for a cloud service, so that no example reaches the network.
    function Save-ExampleResponse([string] $Uri, [hashtable] $Headers, [Parameter(Mandatory)] [string] $OutFile) {
        Set-Content -LiteralPath $OutFile '{"status":"succeeded","analyzeResult":{"pages":[{"pageNumber":1,
            "words":[{"content":"Total","polygon":[1,2,3,2,3,4,1,4],"confidence":0.9,"span":{"offset":0,"length":5}}]}]}}'
    }

    function New-ExampleFolder {
        $folder = Join-Path $TestDrive ([IO.Path]::GetRandomFileName())
        & $PSScriptRoot/New-ExampleFolder.ps1 $folder
        $folder
    }

    function Get-FileState { Get-ChildItem -Recurse -File | ForEach-Object { "$($_.FullName) $($_.Length) $($_.LastWriteTimeUtc.Ticks)" } }

    # The blocks share the folder and their variables, as they would for a reader who types them in turn. Hence the long names here.
    # Each gives what it showed, the error or warning that stopped it, and its statements that neither showed nor wrote anything.
    function Invoke-Example([string] $ExampleFolder, [string[]] $ExampleBlocks) {
        Set-Alias New-PSSession Connect-ExampleHost
        'Invoke-RestMethod', 'Invoke-WebRequest' | ForEach-Object { Set-Alias $_ Save-ExampleResponse }
        $ErrorActionPreference = $WarningPreference = 'Stop'
        $exampleCulture = [cultureinfo]::CurrentCulture
        [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
        Push-Location -LiteralPath $ExampleFolder
        try {
            foreach ($exampleBlock in $ExampleBlocks) {
                $exampleResult = [pscustomobject]@{ Shown = ''; WroteFiles = $false; Fault = $null; Idle = @() }
                $exampleOutput = @()
                try {
                    foreach ($exampleStatement in [scriptblock]::Create($exampleBlock).Ast.EndBlock.Statements) {
                        $filesBefore = Get-FileState
                        $statementOutput = @(. ([scriptblock]::Create($exampleStatement.Extent.Text)) 4>$null)
                        $exampleOutput += $statementOutput
                        if ("$filesBefore" -ne "$(Get-FileState)") { $exampleResult.WroteFiles = $true }
                        elseif (-not $statementOutput.Count) { $exampleResult.Idle += $exampleStatement.Extent.Text }
                    }
                }
                catch {
                    $exampleResult.Fault = "$_"
                }

                $exampleResult.Shown = ($exampleOutput | Out-String -Width 200) -replace '\e\[[\d;]*m'
                $exampleOutput | Where-Object { $_ -is [UncertainPS.UncertainIndex] } | ForEach-Object Dispose
                $exampleResult
            }
        }
        finally {
            Pop-Location
            [cultureinfo]::CurrentCulture = $exampleCulture
            Get-Variable -Scope 0 -ValueOnly | Where-Object { $_ -is [UncertainPS.UncertainIndex] } | ForEach-Object Dispose
        }
    }

    # The manual shows its files as lying in /data.
    function Format-Shown([string] $Text, [string] $Folder) {
        $moved = $Text.Replace($Folder + [IO.Path]::DirectorySeparatorChar, '/data/')
        ($moved.ReplaceLineEndings("`n") -replace '(?m) +$').Trim("`n")
    }

    function Test-Runnable([string] $Code) { $Code -notmatch 'PSSession|-Session\b' -or (Find-Sshd) }
}

AfterAll {
    if ($remote.Sessions) { Remove-PSSession $remote.Sessions }
    if ($remote.Server) { Stop-SshServer $remote.Server }
}

Describe 'The help' {
    It 'for <Page> has a working <Title>' -ForEach $examples {
        if (-not (Test-Runnable $Code)) { Set-ItResult -Skipped -Because 'there is no sshd' }
        $Code | Should -Match $Page
        $result = Invoke-Example (New-ExampleFolder) $Code
        $result.Fault | Should -BeNullOrEmpty
        if ($Output) {
            ConvertTo-PlainText $result.Shown | Should -BeExactly (ConvertTo-PlainText $Output)
        }
        else {
            $result.Shown -or $result.WroteFiles | Should -BeTrue -Because 'an example must show or write something'
        }
    }
}

Describe 'The page <Page>' -ForEach $manual {
    BeforeAll {
        $folder = New-ExampleFolder
        $Files | ForEach-Object { Set-Content -LiteralPath (Join-Path $folder $_.FileName) $_.Code }

        # The README says that the demo makes the files of its first examples.
        if ($Page -eq 'README.md') { $null = & $Repository/examples/Demo.ps1 $folder }

        $runnable = @($Scripts | Where-Object { Test-Runnable $_.Code })
        $results = @{}
        $next = 0
        Invoke-Example $folder $runnable.Code | ForEach-Object { $results[$runnable[$next++].Line] = $_ }
    }

    It 'has a working example at line <Line>' -ForEach $Scripts {
        if (-not (Test-Runnable $Code)) { Set-ItResult -Skipped -Because 'there is no sshd' }
        $result = $results[$Line]
        $result.Fault | Should -BeNullOrEmpty
        $result.Shown -or $result.WroteFiles | Should -BeTrue -Because 'an example must show or write something'
        $result.Idle -notmatch '^\$\w+( = |\.Dispose\(\))' | Should -BeNullOrEmpty -Because 'so must each of its commands'
        if ($Output) { Format-Shown $result.Shown $folder | Should -BeExactly $Output }
    }
}

Describe 'The Markdown' {
    It 'has no PowerShell that escapes these tests' {
        $escaped = foreach ($page in Get-ManualPage) {
            if ($page -like 'docs/help/*-*.md') {
                $examples = Get-CodeBlock (Read-HelpPage (Split-Path $page -LeafBase)).EXAMPLES powershell
                Get-CodeBlock (Read-ManualPage $page) powershell | Where-Object { $_ -notin $examples } | ForEach-Object { "${page}: $_" }
            }
            else {
                Get-FencedBlock $page | Where-Object Language -NotIn powershell, sh, text, json | ForEach-Object { "${page}: line $($_.Line)" }
            }
        }
        $escaped | Should -BeNullOrEmpty
    }

    It 'lists every page of the manual in the README' {
        $readme = Read-ManualPage README.md
        (Get-ManualPage) -like 'docs/*' -notlike 'docs/help/*' | Where-Object { -not $readme.Contains("]($_)") } | Should -BeNullOrEmpty
    }

    It 'gives the held-out figures of docs/accuracy.md in the README, for <Search>' -ForEach @{ Search = '`-Threshold 0.001`' }, @{ Search = 'Plain search' } {
        $row = (Read-ManualPage docs/accuracy.md).Split("`n") | Where-Object { $_.StartsWith("| $Search |") }
        $recall, $precision = $row.Split('|')[2, 3].Trim()
        Read-ManualPage README.md | Should -Match "$Search finds $recall[^.]*, and $precision of its matches"
    }

    It 'has every error id in docs/errors.md' {
        $page = Read-ManualPage docs/errors.md
        $ids = (Select-String -LiteralPath $Repository/tests/UncertainPS.Tests/Design/Contract.txt '^Error (\w+):').Matches | ForEach-Object { $_.Groups[1].Value }
        $ids | Should -Contain PathNotFound
        $ids | Where-Object { -not $page.Contains("``$_``") } | Should -BeNullOrEmpty
    }

    It 'links only to files and headings that exist' {
        $broken = foreach ($page in Get-ManualPage) {
            foreach ($link in [regex]::Matches((Get-Prose $page), '\]\((?!https?:)(?<file>[^)#]*)#?(?<anchor>[^)]*)\)')) {
                $file, $anchor = $link.Groups['file'].Value, $link.Groups['anchor'].Value
                $target = $file ? [IO.Path]::Combine((Split-Path $page), $file) : $page
                $exists = Test-Path -LiteralPath (Join-Path $Repository $target)
                if (-not $exists -or ($anchor -and $anchor -cnotin (Get-Anchor $target))) { "${page}: $file#$anchor" }
            }
        }
        $broken | Should -BeNullOrEmpty
    }
}
