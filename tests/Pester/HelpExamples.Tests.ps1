# Runs the PowerShell in the help and the manual, on the files of New-ExampleFolder.ps1.
BeforeDiscovery {
    . $PSScriptRoot/HelpPage.ps1
    $examples = foreach ($file in Get-ChildItem -LiteralPath $HelpFolder -Filter *-*.md) {
        foreach ($example in (Split-Section (Read-HelpPage $file.BaseName).EXAMPLES '###').GetEnumerator()) {
            @{ Page = $file.BaseName; Title = $example.Key; Code = Get-CodeBlock $example.Value powershell; Output = Get-CodeBlock $example.Value Output }
        }
    }

    $manual = @('README.md', 'docs/searching.md', 'docs/patterns.md', 'docs/reads.md') + (Get-ChildItem -LiteralPath $HelpFolder -Filter about_*.md).ForEach{ "docs/help/$($_.Name)" }
}

BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/HelpPage.ps1
    . $PSScriptRoot/SshServer.ps1
    $remote = @{}

    # Whatever hosts an example names, its sessions go to the tests' own server, and start in the example's folder.
    function Connect-ExampleHost([Alias('ComputerName')] [string[]] $HostName) {
        $remote.Server ??= Start-SshServer (Join-Path $TestDrive ssh)
        $sessions = & { Set-Alias New-PSSession Microsoft.PowerShell.Core\New-PSSession; Connect-SshServer $remote.Server $HostName }
        $remote.Sessions += @($sessions)
        Invoke-Command $sessions { Import-Module $args[0]; Set-Location -LiteralPath $args[1] } -ArgumentList (Join-Path (Get-Module UncertainPS).ModuleBase UncertainPS.psd1), $PWD.Path
        $sessions
    }

    function Get-FileState { Get-ChildItem -Recurse -File | ForEach-Object { "$($_.FullName) $($_.Length) $($_.LastWriteTimeUtc.Ticks)" } }

    # The blocks share a new folder and their variables, as they would for a reader who types them in turn.
    function Invoke-Example([string[]] $Blocks) {
        $exampleFolder = Join-Path $TestDrive ([IO.Path]::GetRandomFileName())
        & $PSScriptRoot/New-ExampleFolder.ps1 $exampleFolder
        Set-Alias New-PSSession Connect-ExampleHost
        $ErrorActionPreference = $WarningPreference = 'Stop'
        $exampleCulture = [cultureinfo]::CurrentCulture
        [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
        Push-Location -LiteralPath $exampleFolder
        try {
            foreach ($exampleBlock in $Blocks) {
                $filesBefore = Get-FileState
                $exampleOutput = try { @(. ([scriptblock]::Create($exampleBlock)) 4>$null) } catch { throw "$_ In: $exampleBlock" }
                [pscustomobject]@{ Shown = $exampleOutput | Out-String -Width 200; WroteFiles = "$filesBefore" -ne "$(Get-FileState)" }
                $exampleOutput | Where-Object { $_ -is [UncertainPS.UncertainIndex] } | ForEach-Object Dispose
            }
        }
        finally {
            Pop-Location
            [cultureinfo]::CurrentCulture = $exampleCulture
            Get-Variable -Scope 0 -ValueOnly | Where-Object { $_ -is [UncertainPS.UncertainIndex] } | ForEach-Object Dispose
        }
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
        $result = Invoke-Example $Code
        if ($Output) {
            ConvertTo-PlainText ($result.Shown -replace '\e\[[\d;]*m') | Should -BeExactly (ConvertTo-PlainText $Output)
        }
        else {
            $result.Shown -or $result.WroteFiles | Should -BeTrue -Because 'an example must show or write something'
        }
    }
}

Describe 'The manual' {
    It 'has working PowerShell in <_>' -ForEach $manual {
        # Install.Tests.ps1 covers the commands that build and install.
        $blocks = @(Get-CodeBlock ([IO.File]::ReadAllText((Join-Path $Repository $_))) powershell |
            Where-Object { $_ -notmatch 'build\.ps1|PSResource|git clone' -and (Test-Runnable $_) })
        $blocks | Should -Not -BeNullOrEmpty
        Invoke-Example $blocks | ForEach-Object { $_.Shown -or $_.WroteFiles } | Should -Be (@($true) * $blocks.Count) -Because 'each block must show or write something'
    }
}
