# The cmdlets, docs/help and en-US must agree. When they do not, run ./build.ps1 Help.
BeforeDiscovery {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/HelpPage.ps1
    $names = (Get-Command -Module UncertainPS).Name
    $topics = (Get-ChildItem -LiteralPath $HelpFolder -Filter about_*.md).BaseName
}

BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/HelpPage.ps1

    function Get-OwnParameter($Command) { $Command.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) | Sort-Object Name }
    function Get-ParameterSection($Page) { (Split-Section $Page.PARAMETERS '###').GetEnumerator() | Where-Object Key -Like -* }
    function Get-Prose([string] $Section) { ConvertTo-PlainText ($Section -split '```yaml')[0] }

    # Each of these three gives one line for each parameter: name, type, position, whether required, piped and wild, aliases, values and default.
    function Get-CommandFact($Command) {
        foreach ($parameter in Get-OwnParameter $Command) {
            $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
            $set = @($parameter.ParameterSets.Values)[0]
            $values = $type.IsEnum ? $type.GetEnumNames() : $parameter.Attributes.Where{ $_ -is [ValidateSet] }.ValidValues
            $stated = $parameter.Attributes.Where{ $_ -is [Management.Automation.PSDefaultValueAttribute] }
            $default = $stated.Help ?? ($stated -or $type.IsEnum ? $Command.ImplementingType::new().($parameter.Name) : '')
            $parameter.Name, $type.FullName, ($set.Position -lt 0 ? 'Named' : $set.Position), $set.IsMandatory, $set.ValueFromPipeline, $set.ValueFromPipelineByPropertyName,
                [bool]$parameter.Attributes.Where{ $_ -is [SupportsWildcards] }, "$($parameter.Aliases)", "$values", "$default" -join '|'
        }
    }

    function Get-MarkdownFact($Page) {
        foreach ($section in Get-ParameterSection $Page) {
            $yaml = Get-CodeBlock $section.Value yaml
            $values = foreach ($key in 'Type', 'Position', 'IsRequired', 'ValueFromPipeline', 'ValueFromPipelineByPropertyName', 'SupportsWildcards', 'Aliases', 'AcceptedValues', 'DefaultValue') {
                ([regex]::Match($yaml, "(?m)^ *${key}:(.*(\n- .*)*)").Groups[1].Value -replace '\n-|''|^ \[\]$').Trim()
            }

            @($section.Key.Substring(1)) + $values -join '|'
        }
    }

    function Get-ShownFact($Help) {
        foreach ($shown in $Help.parameters.parameter) {
            $shown.name, $shown.type.name, $shown.position, $shown.required, ($shown.pipelineInput -match 'ByValue'), ($shown.pipelineInput -match 'ByPropertyName'), $shown.globbing,
                ($shown.aliases -replace '^none$|,'), "$($shown.parameterValueGroup.parameterValue)", ('None' -in $shown.parameterValueGroup.parameterValue ? $shown.defaultValue : $shown.defaultValue -replace '^(None|False)$') -join '|'
        }
    }
}

Describe 'The help for <_>' -ForEach $names {
    BeforeAll {
        $command = Get-Command $_
        $page = Read-HelpPage $_
        $help = Get-Help $_ -Full
    }

    It 'has the parameters of the cmdlet, in the Markdown and in Get-Help' {
        $facts = Get-CommandFact $command
        Compare-Object $facts (Get-MarkdownFact $page) | Should -BeNullOrEmpty -Because 'the Markdown (=>) must follow the cmdlet (<=). Run ./build.ps1 Help'
        Compare-Object $facts (Get-ShownFact $help) | Should -BeNullOrEmpty -Because 'the MAML (=>) must follow the cmdlet (<=). Run ./build.ps1 Help'
    }

    It 'has its syntax and its output types' {
        $sets = $command.ParameterSets | ForEach-Object { "$($command.Name) $_" }
        Get-CodeBlock $page.SYNTAX | ForEach-Object { ConvertTo-PlainText $_ } | Should -Be $sets
        $help.syntax.syntaxItem | ForEach-Object { "$($_.parameter.name | Sort-Object)" } |
            Should -Be ($command.ParameterSets | ForEach-Object { "$($_.Parameters.Name | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters } | Sort-Object)" })
        @((Split-Section $page.OUTPUTS '###').Keys) | Sort-Object | Should -Be ($command.OutputType.Name -replace 'System.Void', 'None' | Sort-Object)
    }

    It 'shows the text of the Markdown, with no part missing' {
        $written = @(
            $page.SYNOPSIS; $page.DESCRIPTION; $page.NOTES
            Get-ParameterSection $page | ForEach-Object { Get-Prose $_.Value }
            foreach ($section in 'EXAMPLES', 'INPUTS', 'OUTPUTS') { (Split-Section $page[$section] '###').GetEnumerator() | ForEach-Object { $_.Key; $_.Value } }
            $page['RELATED LINKS'] -replace '(?m)^- '
        ) | ForEach-Object { ConvertTo-PlainText $_ }
        $shown = @(
            $help.Synopsis; "$($help.description.Text)"; "$($help.alertSet.alert.Text)"
            $help.parameters.parameter | ForEach-Object { "$($_.description.Text)" }
            $help.examples.example | ForEach-Object { $_.title.Trim('- '.ToCharArray()); "$($_.code) $($_.remarks.Text)" }
            @($help.inputTypes.inputType) + $help.returnValues.returnValue | ForEach-Object { $_.type.name; "$($_.description.Text)" }
            "$($help.relatedLinks.navigationLink.linkText)"
        ) | ForEach-Object { ConvertTo-PlainText $_ }

        Compare-Object $written $shown -CaseSensitive -SyncWindow 0 | Select-Object -First 2 | Should -BeNullOrEmpty -Because 'the MAML (=>) must follow the Markdown (<=). Run ./build.ps1 Help'
        $written | Where-Object { -not $_ -or $_.Contains('{{') } | Should -HaveCount 0
        @($help.examples.example).Count | Should -BeGreaterThan 1
    }
}

Describe 'The help' {
    It 'has a page for each cmdlet and no other, and links that lead somewhere' {
        (Get-ChildItem -LiteralPath $HelpFolder -Filter *-*.md).BaseName | Sort-Object | Should -Be ((Get-Command -Module UncertainPS).Name | Sort-Object)
        $links = Get-ChildItem -LiteralPath $HelpFolder | Select-String '\]\(([^):]+)\)' -AllMatches | ForEach-Object Matches | ForEach-Object { $_.Groups[1].Value } | Sort-Object -Unique
        $links | Should -Contain about_UncertainPS.md
        $links | Where-Object { -not (Test-Path -LiteralPath (Join-Path $HelpFolder $_)) } | Should -BeNullOrEmpty
    }

    It 'describes a shared parameter in the same words, wherever it means the same' {
        # Each list is of cmdlets in which the parameter has a meaning of its own.
        $meanings = @{
            BestPerDocument = 'Export-UncertainRead'
            Format = 'Watch-UncertainSubstring'
            Id = 'New-UncertainString', 'Watch-UncertainSubstring'
            Index = 'Add-UncertainDocument Remove-UncertainDocument', 'Export-UncertainIndex', 'Export-UncertainRead', 'Update-UncertainIndex'
            InputObject = 'Export-UncertainRead', 'ConvertTo-UncertainString', 'Expand-UncertainString', 'Export-UncertainString', 'Remove-UncertainDocument', 'Update-UncertainIndex', 'Watch-UncertainSubstring'
            LiteralPath = 'Watch-UncertainSubstring'
            NotMatch = 'Export-UncertainRead'
            OutFile = 'Export-UncertainRead', 'Export-UncertainReport'
            PassThru = 'Export-UncertainReport'
            Path = 'Export-UncertainIndex Export-UncertainString', 'Import-UncertainIndex Test-UncertainIndex', 'Remove-UncertainDocument', 'Update-UncertainIndex', 'Watch-UncertainSubstring'
            Pattern = 'Watch-UncertainSubstring'
            Recurse = 'Remove-UncertainDocument'
            Threshold = 'Expand-UncertainString', 'Get-UncertainDocument'
            TimeoutSec = 'Find-UncertainSubstring Get-UncertainDocument Measure-UncertainSubstring', 'Watch-UncertainSubstring'
            Top = 'Expand-UncertainString'
        }
        $uses = foreach ($name in (Get-Command -Module UncertainPS).Name) {
            foreach ($section in Get-ParameterSection (Read-HelpPage $name)) {
                [pscustomobject]@{ Meaning = "$($section.Key) $(@($meanings[$section.Key.Substring(1)]) -match $name)"; Text = Get-Prose $section.Value }
            }
        }

        ($uses | Where-Object Meaning -Like '-Recurse*').Count | Should -BeGreaterThan 5
        ($uses | Group-Object Meaning | Where-Object { @($_.Group.Text | Select-Object -Unique).Count -gt 1 }).Name | Should -BeNullOrEmpty
    }

    It 'names every property of what a cmdlet returns, and every choice of a parameter' {
        foreach ($command in Get-Command -Module UncertainPS) {
            $page = Read-HelpPage $command.Name
            $outputs = Split-Section $page.OUTPUTS '###'
            foreach ($type in $command.OutputType.Type | Where-Object { $_.Namespace -eq 'UncertainPS' -and $outputs[$_.FullName] -notmatch 'PassThru' }) {
                $type.GetProperties().Name | Where-Object { -not $outputs[$type.FullName].Contains("``$_``") } | Should -BeNullOrEmpty -Because "$($command.Name) returns them"
            }

            foreach ($parameter in Get-OwnParameter $command | Where-Object { $_.ParameterType.IsEnum }) {
                $text = $parameter.Name -eq 'Format' ? (Read-HelpPage about_UncertainPS_Formats)['Long description'] : (Split-Section $page.PARAMETERS '###')["-$($parameter.Name)"]
                $parameter.ParameterType.GetEnumNames() | Where-Object { $_ -ne 'Auto' -and -not $text.Contains("``$_``") } | Should -BeNullOrEmpty -Because "-$($parameter.Name) takes them"
            }
        }
    }

    It 'shows the topic <_> as it is written' -ForEach $topics {
        $topic = $_
        $shown = Get-Help about_UncertainPS* | Where-Object Name -EQ $topic | Select-Object -First 1
        $shown.Synopsis.Trim() | Should -BeExactly (Read-HelpPage $topic)['Short description']
        $markdown = [IO.File]::ReadAllText((Join-Path $HelpFolder "$topic.md"))
        ConvertTo-PlainText "$shown" | Should -Be (ConvertTo-PlainText ($markdown -replace '^# ', 'TOPIC ' -replace '(?m)^## '))
    }
}
