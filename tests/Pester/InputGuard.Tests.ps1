BeforeAll {
    . $PSScriptRoot/Common.ps1

    function Get-Listing {
        Get-ChildItem -Force -File | Get-FileHash | ForEach-Object { "$($_.Path) $($_.Hash)" }
    }
}

Describe 'Every cmdlet that writes a file' {
    BeforeEach {
        Push-Location (New-Item -ItemType Directory -Path $TestDrive -Name (New-Guid))
        Copy-Item $Repository/tests/cases/primer.fa ref.fa
        Copy-Item $Repository/tests/cases/primer.vcf v.vcf
        Set-Content r.fq '@r', GATTACA, '+', IIIIIII
        Set-Content p.txt GATTACA
        (New-UncertainIndex r.fq -OutFile r.uidx).Dispose()
        (New-UncertainIndex ref.fa -VariantPath v.vcf -OutFile ref.uidx).Dispose()
        $null = New-Item -ItemType HardLink hard.fq -Target $PWD/r.fq
    }

    AfterEach { Pop-Location }

    It 'refuses <_>' -ForEach @(
        { New-UncertainIndex ref.fa -VariantPath v.vcf -OutFile v.vcf }
        { New-UncertainIndex ref.fa, r.fq -VariantPath gone*.vcf, v.vcf -OutFile v.vcf }
        { New-UncertainIndex ref.fa -VariantPath v.vcf | Export-UncertainIndex v.vcf }
        { New-UncertainIndex ref.fa -VariantPath v.vcf | Export-UncertainString v.vcf }
        { New-UncertainIndex r.uidx -OutFile r.fq }
        { New-UncertainIndex r.fq -OutFile hard.fq }
        { New-UncertainIndex r.uidx | Export-UncertainReport GATTACA -OutFile r.uidx }
        { Import-UncertainString ref.fa -VariantPath v.vcf | Export-UncertainString v.vcf }
        { $kept = Import-UncertainString ref.fa -VariantPath v.vcf; Export-UncertainString v.vcf $kept }
        { Import-UncertainString ref.fa -VariantPath v.vcf | New-UncertainIndex | Export-UncertainIndex v.vcf }
        { Import-UncertainString ref.fa -VariantPath v.vcf | Export-UncertainReport ACC -OutFile v.vcf }
        { Import-UncertainString r.fq | Export-UncertainReport GATTACA -OutFile r.fq }
        { Import-UncertainString r.fq | Export-UncertainString hard.fq }
        { Import-UncertainString r.uidx | Export-UncertainString r.uidx }
        { Import-UncertainString r.uidx | Export-UncertainString r.fq }
        { Export-UncertainIndex r.fq r.uidx }
        { Export-UncertainIndex v.vcf ref.uidx }
        { Export-UncertainReport GATTACA r.uidx -OutFile r.fq }
        { Export-UncertainReport GATTACA -Index r.uidx -OutFile r.uidx }
        { Export-UncertainReport ACC -Index ref.uidx -OutFile v.vcf }
        { Export-UncertainReport ACC ref.fa -VariantPath v.vcf -OutFile v.vcf }
        { Export-UncertainReport -PatternPath p.txt r.fq -OutFile p.txt }
        { Export-UncertainRead GATTACA r.fq -OutFile r.fq }
        { Export-UncertainRead GATTACA r.fq -OutFile hard.fq }
        { Export-UncertainRead @{ r = 'GATTACA' } r.fq -OutFile '{Name}.fq' }
        { Export-UncertainRead GATTACA ref.fa -MatePath r.fq -OutFile r.fq }
        { Export-UncertainRead ACC ref.fa -VariantPath v.vcf -OutFile v.vcf }
        { Export-UncertainRead -PatternPath p.txt r.fq -OutFile p.txt }
        { Get-Content p.txt | Export-UncertainReport -Path r.fq -OutFile p.txt }
    ) {
        $before = Get-Listing
        Get-ErrorId $_ | Should -Be OutputIsInput
        Get-Listing | Should -Be $before
    }

    It 'still rebuilds an index in place with <_>' -ForEach @(
        { New-UncertainIndex r.uidx -MinimumThreshold 0.5 -OutFile r.uidx }
        { New-UncertainIndex r.fq -MinimumThreshold 0.5 -OutFile r.uidx }
        { Import-UncertainString r.uidx | New-UncertainIndex -MinimumThreshold 0.5 -OutFile r.uidx }
        { New-UncertainIndex r.uidx -MinimumThreshold 0.5 | Export-UncertainIndex r.uidx -PassThru }
    ) {
        (& $_).Dispose()
        $index = Import-UncertainIndex r.uidx
        $index.MinimumThreshold | Should -Be 0.5
        (Find-UncertainSubstring GATTACA $index).DocumentId | Should -Be r
        $index.Dispose()
    }

    It 'still replaces a file that its data did not come from' {
        Import-UncertainString r.fq | Export-UncertainString v.vcf
        Get-Content v.vcf | Should -BeLike '{"id":"r"*'
    }

    It 'leaves a named pipe and a link to it as they are in <_>' -Skip:$IsWindows -ForEach @(
        { New-UncertainIndex r.fq -OutFile $target }
        { Export-UncertainIndex $target r.uidx }
        { Export-UncertainString $target r.fq }
        { Export-UncertainReport GATTACA r.fq -OutFile $target }
        { Export-UncertainRead GATTACA r.fq -OutFile $target }
        { Export-UncertainRead @{ $target = 'GATTACA' } r.fq -OutFile '{Name}' }
    ) {
        mkfifo pipe
        $null = New-Item -ItemType SymbolicLink link -Target $PWD/pipe
        foreach ($target in 'pipe', 'link') {
            Get-ErrorId $_ | Should -Be FileUnwritable
            (Get-Item pipe).UnixStat.ItemType | Should -Be NamedPipe
        }
    }

    It 'leaves a device as it is' -Skip:(-not $IsLinux) {
        # The numbers are those of a null device. Only root may make one.
        mknod device c 1 3 2>$null
        if ($LASTEXITCODE) { Set-ItResult -Skipped -Because 'no device can be made here' }
        Get-ErrorId { Export-UncertainString device r.fq } | Should -Be FileUnwritable
        (Get-Item device).UnixStat.ItemType | Should -Be CharacterDevice
    }
}
