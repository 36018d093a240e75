BeforeDiscovery {
    . $PSScriptRoot/SshServer.ps1
    $hasSshd = [bool](Find-Sshd)
}

Describe '-Session' -Skip:(-not $hasSshd) {
    BeforeAll {
        . $PSScriptRoot/Common.ps1
        . $PSScriptRoot/SshServer.ps1
        $cases = Join-Path $Repository tests cases
        $module = $env:UNCERTAINPS_MODULE ?? (Join-Path $Repository UncertainPS.psd1)

        # Each host has a folder of its own, so one relative path names a different file on each.
        $random = [Random]::new(7)
        foreach ($name in 'alpha', 'beta') {
            $null = New-Item -ItemType Directory $TestDrive/$name
            1..30 | ForEach-Object {
                "@$name$_", -join (1..40).ForEach{ 'ACGT'[$random.Next(4)] }, '+', -join (1..40).ForEach{ '&+5I'[$random.Next(4)] }
            } | Set-Content $TestDrive/$name/reads.fq
            (New-UncertainIndex $TestDrive/$name/reads.fq -Tolerance 0.05 -OutFile $TestDrive/$name/reads.uidx).Dispose()
        }

        # More matches than any test waits for.
        $endless = New-TestFile endless.txt ('a' * 20000000)

        $server = Start-SshServer $TestDrive/ssh
        $hosts = Connect-SshServer $server alpha, beta
        $alpha, $beta = $hosts
        $hosts | ForEach-Object { Invoke-Command $_ { Set-Location -LiteralPath $args[0] } -ArgumentList "$TestDrive/$($_.ComputerName)" }
        Invoke-Command $alpha { Import-Module $using:module }

        function Get-Row { $input | Select-Object * -ExcludeProperty PSComputerName | ForEach-Object { ConvertTo-Json $_ -Compress } }
        function Get-Fault($Records) { $Records | ForEach-Object { "$($_.OriginInfo.PSComputerName) $($_.FullyQualifiedErrorId.Split(',')[0])" } }
        function Assert-Idle { Invoke-Command $hosts { 'free' } | Should -Be free, free }
    }

    AfterAll {
        if ($hosts) { Remove-PSSession $hosts }
        if ($server) { Stop-SshServer $server }
    }

    Context 'with no module on one host' {
        It 'names that host, and the other answers' {
            $found = Find-UncertainSubstring ACG -Index reads.uidx -Session $hosts -ErrorVariable faults -ErrorAction SilentlyContinue
            Get-Fault $faults | Should -Be 'beta HostModuleMissing'
            $faults[0].TargetObject | Should -Be $beta
            $found | Get-Row | Should -Be (Find-UncertainSubstring ACG $TestDrive/alpha/reads.uidx | Get-Row)
        }

        It 'gives advice that fits PowerShell <Version>' -ForEach @(
            @{ Version = '5.1.20348.1'; Says = '*runs Windows PowerShell 5.1,*7.4*-ConfigurationName PowerShell.7*' }
            @{ Version = '7.2.24'; Says = '*runs PowerShell 7.2,*7.4*Update PowerShell*' }
            @{ Version = '7.4.0'; Says = '*Install the module there*' }
        ) {
            # The host stands in for one of that version, by the table that it sent as the session opened.
            $table = $beta.ApplicationPrivateData.PSVersionTable
            $real = $table.PSVersion
            $real | Should -BeOfType version
            $table.PSVersion = [version]$Version
            try { Find-UncertainSubstring ACG -Index reads.uidx -Session $beta -ErrorVariable faults -ErrorAction SilentlyContinue }
            finally { $table.PSVersion = $real }
            Get-Fault $faults | Should -Be 'beta HostModuleMissing'
            "$faults" | Should -BeLike $Says
        }

        It 'refuses another release that <Does>' -ForEach @(
            @{ Does = 'has a later wire form'; Id = 'HostIncompatible'; Says = '*version 2*Update the module here*'
                Body = '[pscustomobject]@{ PSTypeName = "UncertainPS.RemoteMessage"; Version = 2; Body = [byte[]]1 }' }
            @{ Does = 'answers with something else'; Id = 'HostIncompatible'; Says = '*cannot be read*'; Body = '"hello"' }
            @{ Does = 'lacks an option'; Id = 'HostIncompatible'; Says = '*Mismatch*'; Body = ''; Options = @{ Mismatch = 1 } }
            @{ Does = 'ends without a last batch'; Id = 'HostFailed'; Says = '*no answer*'; Body = '' }
        ) {
            $stub = "function Find-UncertainSubstring([Parameter(ValueFromPipeline)] `$Request, `$Index, `$Threshold) { $Body }"
            Invoke-Command $beta { $code = [scriptblock]::Create($args[0]); New-Module -Name UncertainPS -ScriptBlock $code | Import-Module } -ArgumentList $stub
            $more = $Options ?? @{}
            Find-UncertainSubstring ACG -Index reads.uidx -Session $beta @more -ErrorVariable faults -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
            Invoke-Command $beta { Remove-Module UncertainPS }
            Get-Fault $faults | Should -Be "beta $Id"
            "$faults" | Should -BeLike $Says
        }
    }

    Context 'with two working hosts' {
        BeforeAll { Invoke-Command $beta { Import-Module $using:module } }

        It 'answers <Command> <Options.Keys> as one machine would' -ForEach @(
            @{ Command = 'Find-UncertainSubstring'; Options = @{ Context = 3; BothStrands = $true } }
            @{ Command = 'Find-UncertainSubstring'; Options = @{ Pattern = 'RCGY'; Syntax = 'Iupac'; Merge = $true } }
            @{ Command = 'Find-UncertainSubstring'; Options = @{ Mismatch = 1; BestPerDocument = $true; Threshold = 0.3 } }
            @{ Command = 'Find-UncertainSubstring'; Options = @{ Approximate = $true; Threshold = 0.33 } }
            @{ Command = 'Find-UncertainSubstring'; Options = @{ Pattern = 'ACG', 'acg'; CaseSensitive = $true; MaximumStart = 20; WarningAction = 'Ignore' } }
            @{ Command = 'Find-UncertainSubstring'; Options = @{ Pattern = 'AC', 'GGT', 'AC'; Top = 12 } }
            @{ Command = 'Get-UncertainDocument'; Options = @{ Relevance = 'Expected'; OccurrenceThreshold = 0.01; Threshold = 1.2 } }
            @{ Command = 'Get-UncertainDocument'; Options = @{ Relevance = 'Exact'; Top = 5 } }
            @{ Command = 'Find-UncertainSubstring'; Options = @{ Pattern = 'AC+[GT]'; Syntax = 'Regex'; Ignore = 'Accent', 'Space'; NearEnd = 9; Circular = $true } }
            @{ Command = 'Find-UncertainSubstring'; Options = @{ Pattern = 'ACGTAC'; Edit = 1; MinimumOverlap = 4 } }
            @{ Command = 'Get-UncertainDocument'; Options = @{ Pattern = 'ACGT'; NotMatch = $true; Top = 50 } }
        ) {
            $given = @{ Pattern = [ordered]@{ first = 'ACG'; second = 'TTA' } }
            $Options.Keys | ForEach-Object { $given[$_] = $Options[$_] }
            $local = & $Command @given -Index $TestDrive/alpha/reads.uidx, $TestDrive/beta/reads.uidx
            $remote = & $Command @given -Index reads.uidx -Session $hosts
            if (-not $Options.Top) { $remote = $remote | Sort-Object PSComputerName -Stable }

            $remote | Get-Row | Should -BeExactly ($local | Get-Row)
            $remote[0] | Should -BeOfType $local[0].GetType()
            $remote.PSComputerName | Should -Be ($local.DocumentId -replace '\d')
            $remote.PSComputerName | Sort-Object -Unique | Should -Be alpha, beta
        }

        It 'lists documents without a pattern' {
            Get-UncertainDocument -Path reads.fq -Session $hosts | Should -HaveCount 60
            (Get-UncertainDocument -Index reads.uidx -Session $beta, $alpha -Top 31).DocumentId[0, 29, 30, 31] | Should -Be beta1, beta30, alpha1
        }

        It 'measures each file on its own host' {
            $local = Measure-UncertainSubstring ACG $TestDrive/*/reads.fq -PerFile
            Measure-UncertainSubstring ACG *.fq -PerFile -Session $hosts | Sort-Object PSComputerName | Get-Row | Should -Be ($local | Get-Row)
        }

        It 'adds up measures, and counts a session that is given twice once' {
            $local = 'ACG', ('T' * 30) | Measure-UncertainSubstring -Path $TestDrive/*/reads.fq
            $remote = 'ACG', ('T' * 30) | Measure-UncertainSubstring -Path *.fq -Session $alpha, $beta, $alpha
            $remote | Select-Object Pattern, Count, DocumentCount, MaximumProbability | Get-Row | Should -Be ($local | Select-Object Pattern, Count, DocumentCount, MaximumProbability | Get-Row)
            [Math]::Abs($remote[0].ExpectedCount / $local[0].ExpectedCount - 1) | Should -BeLessThan 1e-12
            $remote[1] | Should -BeOfType UncertainPS.UncertainMeasure
            $remote.PSComputerName | Should -Be 'alpha, beta', 'alpha, beta'
        }

        It 'gives one Boolean for -Quiet' {
            $onlyOnBeta = (Get-Content $TestDrive/beta/reads.fq)[1].Substring(0, 14)
            Find-UncertainSubstring $onlyOnBeta reads.fq -Threshold 0.01 -Session $hosts -Quiet | Should -BeExactly $true
            Find-UncertainSubstring $onlyOnBeta reads.fq -Threshold 0.01 -Session $alpha -Quiet | Should -BeExactly $false
            Assert-Idle
        }

        It 'reads -PatternPath here, and passes reading options on' {
            Set-Content $TestDrive/alpha/latin.txt 'un café' -Encoding latin1
            Push-Location $TestDrive
            try { $found = Find-UncertainSubstring latin.txt -PatternPath (Split-Path -Leaf (New-TestFile names.csv "Name,Pattern`ndrink,caf?")) -Syntax Wildcard -Format Text -Encoding latin1 -Session $alpha }
            finally { Pop-Location }
            "$($found.PatternName) $($found.BestGuess)" | Should -Be 'drink café'
        }

        It 'keeps boxes and times' {
            $given = @{ Pattern = '?'; Syntax = 'Wildcard'; Path = "$cases/hyphen.alto.xml", "$cases/whisper.json"; Context = 2 }
            $remote = Find-UncertainSubstring @given -Session $alpha
            $remote | Get-Row | Should -BeExactly (Find-UncertainSubstring @given | Get-Row)
            $remote[0].Box | Should -Not -BeNullOrEmpty
            $remote[-1].EndTime | Should -BeGreaterThan 0
        }

        It 'keeps the order of results over many batches' {
            $starts = (Find-UncertainSubstring a (New-TestFile many.txt ('a' * 9000)) -Session $alpha).Start
            "$starts" | Should -Be "$(1..9000)"
        }

        It 'takes patterns and paths as data' {
            $text = "`$(New-Item ran)'; New-Item ran; '`" _x0041_ <a&b> 😀"
            $name = "[a] `$(New-Item ran)';.txt"
            Set-Content -LiteralPath $TestDrive/alpha/$name $text
            $found = Find-UncertainSubstring @{ $text = $text } -LiteralPath $name -Format Text -Session $alpha
            $found.Pattern, $found.PatternName, $found.BestGuess, $found.DocumentId | Should -BeExactly $text, $text, $text, $name
            "$TestDrive/alpha/ran" | Should -Not -Exist
        }

        It 'shows the host in tables and exports, and only for remote results' {
            $remote = Find-UncertainSubstring ACG $TestDrive/alpha/reads.fq -Top 2 -Session $hosts
            $remote | Out-String -Width 300 | Should -Match '(?s)reads.fq on alpha.*reads.fq on beta'
            $header = (Find-UncertainSubstring ACG $TestDrive/alpha/reads.fq -Top 1 | ConvertTo-Csv)[0]
            ($remote | ConvertTo-Csv)[0] | Should -Be "`"PSComputerName`",$header"
            $header | Should -BeLike '"Pattern",*'
        }

        It 'names the host in warnings and routes' {
            $said = Find-UncertainSubstring AXC -Index reads.uidx -Session $beta -Verbose 3>&1 4>&1
            $said | Where-Object { $_ -is [Management.Automation.WarningRecord] } | Should -BeLike "``[beta``] The pattern 'AXC' has 'X'*"
            @($said -match '^\[beta\] Route for .*reads.uidx') | Should -HaveCount 1
        }

        It 'reports a missing index with its own id, and totals the hosts that have one' {
            Copy-Item $TestDrive/beta/reads.uidx $TestDrive/beta/only.uidx
            $total = Measure-UncertainSubstring ACG -Index only.uidx -Session $hosts -ErrorVariable faults -ErrorAction SilentlyContinue
            Get-Fault $faults | Should -Be 'alpha PathNotFound'
            "$faults" | Should -BeLike '`[alpha`] *only.uidx*'
            $faults[0].CategoryInfo.Category | Should -Be ObjectNotFound
            $faults[0].TargetObject | Should -Be "$TestDrive/alpha/only.uidx"
            $total.PSComputerName, $total.Count | Should -Be beta, (Measure-UncertainSubstring ACG $TestDrive/beta/reads.fq).Count
        }

        It 'lets an error that would end the command end only its host''s part' {
            Copy-Item $TestDrive/alpha/reads.fq $TestDrive/alpha/mixed
            Copy-Item $TestDrive/beta/reads.uidx $TestDrive/beta/mixed
            $found = Find-UncertainSubstring ACG mixed -Approximate -Session $hosts -ErrorVariable faults -ErrorAction SilentlyContinue
            Get-Fault $faults | Should -Be 'alpha ToleranceRequired'
            $found.PSComputerName | Sort-Object -Unique | Should -Be beta
        }

        It 'refuses here what no host could search' {
            Get-ErrorId { Find-UncertainSubstring '[AC' reads.fq -Syntax Wildcard -Session $hosts } | Should -Be InvalidPattern
            Get-ErrorId { Get-Item $endless | Find-UncertainSubstring a -Session $hosts } | Should -Be MissingSource
            Get-ErrorId { Get-Item $endless | Find-UncertainSubstring a reads.fq -Session $hosts } | Should -Be ConflictingParameters
            Get-ErrorId { Find-UncertainSubstring a -InputObject (New-UncertainString a) -Session $hosts } | Should -Be ConflictingParameters
            Get-ErrorId { Find-UncertainSubstring a -Index (New-UncertainString a | New-UncertainIndex) -Session $hosts } | Should -Be ConflictingParameters
        }

        It 'gives the error id of a query that a host refuses' {
            Get-UncertainDocument ACG reads.fq -Relevance Exact -Edit 1 -Session $hosts -ErrorVariable faults -ErrorAction SilentlyContinue
            Get-Fault $faults | Sort-Object | Should -Be 'alpha ConflictingParameters', 'beta ConflictingParameters'
            Assert-Idle
        }

        It 'passes over a busy session, and leaves its command running' {
            $job = Invoke-Command $alpha -AsJob { while (-not (Test-Path go)) { Start-Sleep -Milliseconds 20 }; 'finished' }
            $total = Measure-UncertainSubstring ACG reads.fq -Session $hosts -ErrorVariable faults -ErrorAction SilentlyContinue
            $null = New-Item $TestDrive/alpha/go
            Receive-Job $job -Wait -AutoRemoveJob | Should -Be finished
            Get-Fault $faults | Should -Be 'alpha HostBusy'
            $total.PSComputerName | Should -Be beta
        }

        It 'frees the sessions after Select-Object -First' {
            (Find-UncertainSubstring a $endless -Session $hosts | Select-Object -First 1).Start | Should -Be 1
            Assert-Idle
        }

        It 'frees the sessions after Ctrl+C' {
            $shell = [powershell]::Create().AddScript('Import-Module $args[0]; Find-UncertainSubstring a $args[1] -Session $args[2]').AddArgument($module).AddArgument($endless).AddArgument($hosts)
            $output = [Management.Automation.PSDataCollection[psobject]]::new()
            $run = $shell.BeginInvoke([Management.Automation.PSDataCollection[psobject]]$null, $output)
            while (-not $output.Count -and -not $run.AsyncWaitHandle.WaitOne(10)) { }
            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be Stopped
            $shell.Dispose()
            Assert-Idle
        }

        It 'names a host that falls silent, and the other answers' {
            $sleeper = Connect-SshServer $server gamma
            $id = Invoke-Command $sleeper { Import-Module $using:module; $PID }
            /bin/sh -c "kill -STOP $id"
            try {
                $measure = Measure-UncertainSubstring ACG $TestDrive/alpha/reads.fq -Session $alpha, $sleeper -TimeoutSec 4 -ErrorVariable faults -ErrorAction SilentlyContinue
            }
            finally {
                /bin/sh -c "kill -CONT $id"
                Remove-PSSession $sleeper
            }

            Get-Fault $faults | Should -Be 'gamma HostUnavailable'
            "$faults" | Should -BeLike '`[gamma`] It gave no answer: nothing came from it for 4 seconds*'
            $measure.PSComputerName | Should -Be alpha
        }

        It 'waits past -TimeoutSec for a host that is only slow' {
            mkfifo $TestDrive/slow.fq
            $writer = [Diagnostics.Process]::Start('/bin/sh', [string[]]('-c', 'sleep 7; cat "$0" > "$1"', "$TestDrive/alpha/reads.fq", "$TestDrive/slow.fq"))
            try {
                $measure = Measure-UncertainSubstring ACG $TestDrive/slow.fq -Session $alpha -TimeoutSec 4 -ErrorAction Stop
            }
            finally {
                $writer.Kill($true)
            }

            $measure.Count | Should -Be (Measure-UncertainSubstring ACG $TestDrive/alpha/reads.fq).Count
            Assert-Idle
        }

        It 'shards a folder in the example Build-ShardedIndex' {
            $null = New-Item -ItemType Directory $TestDrive/all
            Copy-Item $TestDrive/alpha/reads.fq $TestDrive/all/one.fq
            Copy-Item $TestDrive/beta/reads.fq $TestDrive/all/two.fq
            Set-Content -LiteralPath "$TestDrive/all/[3].fq" '@third', ACG, +, III
            $found = & $Repository/examples/Build-ShardedIndex.ps1 $TestDrive/all $hosts ACG
            $found | ForEach-Object ToString | Sort-Object | Should -Be (Find-UncertainSubstring ACG $TestDrive/all | ForEach-Object ToString | Sort-Object)
            $found.PSComputerName | Sort-Object -Unique | Should -Be alpha, beta
        }
    }

    Context 'when a host dies' {
        It 'says that its answer is incomplete, and the other host finishes' {
            Copy-Item $endless $TestDrive/beta/text.txt
            Set-Content $TestDrive/alpha/text.txt aaa
            $doomed = Invoke-Command $beta { $PID }
            $fromAlpha = Find-UncertainSubstring a text.txt -Session $hosts -ErrorVariable faults -ErrorAction SilentlyContinue | ForEach-Object {
                if ($_.PSComputerName -eq 'alpha') { $_.Start }
                elseif ($_.Start -eq 1) { Stop-Process -Id $doomed }
            }
            $fromAlpha | Should -Be 1, 2, 3
            Get-Fault $faults | Should -Be 'beta HostUnavailable'
            "$faults" | Should -BeLike '`[beta`] Its answer is incomplete*'
        }

        It 'names it in each later search' {
            $best = Find-UncertainSubstring ACG -Index reads.uidx -Top 3 -Session $hosts -ErrorVariable faults -ErrorAction SilentlyContinue
            Get-Fault $faults | Should -Be 'beta HostUnavailable'
            $best | Get-Row | Should -Be (Find-UncertainSubstring ACG $TestDrive/alpha/reads.uidx -Top 3 | Get-Row)
        }

        It 'frees a host that had only just been asked when -ErrorAction Stop ends the search' {
            { Find-UncertainSubstring a $endless -Session $hosts -ErrorAction Stop } | Should -Throw -ErrorId 'HostUnavailable,*'
            Invoke-Command $alpha { 'free' } | Should -Be free
        }
    }
}
