BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/ChildShell.ps1
    $manifest = Join-Path (Get-Module UncertainPS).ModuleBase UncertainPS.psd1
    $binaries = Split-Path ([UncertainPS.UncertainString].Assembly.Location)
    $libraries = Get-ChildItem -LiteralPath (Join-Path $binaries libraries) -Filter *.dll
}

Describe 'The manifest' {
    It 'exports every cmdlet, and has the version of the binaries' {
        $module = Test-ModuleManifest $manifest
        $assembly = (Get-Command Find-UncertainSubstring).ImplementingType.Assembly
        $cmdlets = $assembly.GetExportedTypes() | ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } | ForEach-Object { "$($_.VerbName)-$($_.NounName)" }
        $module.ExportedCmdlets.Keys | Sort-Object | Should -Be ($cmdlets | Sort-Object)
        $assembly.GetName().Version.ToString(3) | Should -Be $module.Version.ToString()
    }

    It 'refuses too old a PowerShell before it opens a binary' {
        $data = Import-PowerShellDataFile -LiteralPath $manifest
        $data.PowerShellVersion, $data.CompatiblePSEditions | Should -Be '7.4', 'Core'

        # A later version in its place puts this PowerShell where 5.1 stands. The copy has no binaries beside it.
        $null = New-TestFile Later/Later.psd1 (Get-Content -LiteralPath $manifest -Raw).Replace("'7.4'", "'99.0'")
        Invoke-ChildShell { try { Import-Module ./Later/Later.psd1 } catch { "$($_.FullyQualifiedErrorId) $_" } } | Should -BeLike 'Modules_InsufficientPowerShellVersion,*99.0*'
    }
}

Describe 'build.ps1' {
    It 'gives Windows PowerShell 5.1 a version to ask for, and no syntax to stumble on' {
        $tokens = $null
        $script = [Management.Automation.Language.Parser]::ParseFile((Join-Path $Repository build.ps1), [ref]$tokens, [ref]$null)
        $script.ScriptRequirements.RequiredPSVersion | Should -Be ([version]'7.4')
        $tokens | Where-Object Kind -In QuestionMark, QuestionQuestion, QuestionQuestionEquals, QuestionDot, QuestionLBracket, AndAnd, OrOr | Should -BeNullOrEmpty
    }
}

# Wine has no Windows PowerShell.
Describe 'Windows PowerShell 5.1' -Skip:(-not $IsWindows -or $env:UNCERTAINPS_WINE) {
    It 'is told to use 7.4 by <Command>' -ForEach @(@{ Command = 'Import-Module ./UncertainPS.psd1' }, @{ Command = './build.ps1' }) {
        Push-Location -LiteralPath $Repository
        $said = try { powershell.exe -NoProfile -ExecutionPolicy Bypass -Command "try { $Command -ErrorAction Stop } catch { `$_.Exception.Message }" } finally { Pop-Location }
        "$said" | Should -Match '7\.4'
    }
}

Describe 'The libraries that we ship' {
    It 'each have a notice, with their version' {
        $project = Join-Path $Repository src UncertainPS.Libraries UncertainPS.Libraries.csproj
        $rows = (Select-String -LiteralPath (Join-Path $Repository THIRD-PARTY-NOTICES.md) -Pattern '^\| \[(.+?)\]\S* \| (\S+) \|').Matches
        $shipped = $libraries.BaseName -notlike 'UncertainPS.*' -replace '^UglyToad\.PdfPig.*', 'PdfPig' -replace '^ZstdSharp$', 'ZstdSharp.Port'
        $rows | ForEach-Object { $_.Groups[1].Value } | Sort-Object | Should -Be ($shipped | Sort-Object -Unique)
        foreach ($package in (Select-Xml -LiteralPath $project -XPath //PackageReference).Node) {
            $rows | ForEach-Object { "$($_.Groups[1]) $($_.Groups[2])" } | Should -Contain "$($package.Include) $($package.Version)"
        }
    }

    It 'work, and leave another module its own version, when that module is imported <When>' -ForEach @(@{ When = 'first' }, @{ When = 'last' }) {
        $null = New-TestFile $When/Other.psd1 "@{ ModuleVersion = '1.0'; RequiredAssemblies = 'AngleSharp.dll' }"
        $package = & (Join-Path $Repository build Get-TestPackage.ps1) AngleSharp
        $older = (Copy-Item -LiteralPath (Join-Path $package lib net8.0 AngleSharp.dll) $TestDrive/$When -PassThru).FullName
        $null = New-TestFile $When/beats.csv "N,A`n0.9,0.1`n0.4,0.6`n"
        $null = New-TestFile $When/page.hocr "<div class='ocr_page'>caf&eacute;</div>"

        $seen = Invoke-ChildShell -Folder $TestDrive/$When -Environment @{ MANIFEST = $manifest; WHEN = $When } {
            if ($env:WHEN -eq 'first') { Import-Module ./Other.psd1 }
            Import-Module $env:MANIFEST
            $page, $table = Import-UncertainString page.hocr, beats.csv
            if ($env:WHEN -eq 'last') { Import-Module ./Other.psd1 }
            @{
                Page = "$page"
                Probability = ($table | Find-UncertainSubstring NA).Probability
                Theirs = [AngleSharp.Html.Parser.HtmlParser]::new().ParseDocument('<title>theirs</title>').Title
                Shared = [Runtime.Loader.AssemblyLoadContext]::Default.Assemblies.Location
            }
        }

        $seen.Page | Should -Be "caf`u{E9}"
        [Math]::Round($seen.Probability, 9) | Should -Be 0.54
        $seen.Theirs | Should -Be theirs
        $seen.Shared | Where-Object { $_ -and (Split-Path $_ -Leaf) -in $libraries.Name } | Should -Be $older
        [Reflection.AssemblyName]::GetAssemblyName($older).Version | Should -BeLessThan ([Reflection.AssemblyName]::GetAssemblyName("$binaries/libraries/AngleSharp.dll").Version)
    }
}
