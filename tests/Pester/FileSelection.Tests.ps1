BeforeAll {
    . $PSScriptRoot/Indexes.ps1
    'a.fa', 'b.fasta', 'skip.FA', 'one/c.fa', 'one/two/d.fa', 'one/two/e.fasta', 'run1/f.fasta', 'br[a]cket/g.fa' |
        ForEach-Object { New-Reads "tree/$_" (Split-Path $_ -LeafBase) }
    $tree = Join-Path $TestDrive tree
}

Describe 'Choosing files' {
    It 'takes <Ids> for <Path> with <Option>' -ForEach @(
        @{ Path = ''; Option = '-Include'; Ask = @{ Include = '*.fa' }; Ids = 'a skip' }
        @{ Path = ''; Option = 'both'; Ask = @{ Include = '*.fa', 'e*'; Exclude = 'skip*', 'c.*'; Recurse = $true }; Ids = 'a d e g' }
        @{ Path = '*.fa*'; Option = '-Exclude'; Ask = @{ Exclude = '*.fa' }; Ids = 'b' }
        @{ Path = '*.fa'; Option = 'nothing'; Ask = @{}; Ids = 'a skip' }
        @{ Path = 'run*'; Option = '-Recurse'; Ask = @{ Recurse = $true }; Ids = 'f' }
        @{ Path = 'o*/*.fa'; Option = '-Recurse'; Ask = @{ Recurse = $true }; Ids = 'c d' }
        @{ Path = '*'; Option = '-Recurse'; Ask = @{ Recurse = $true }; Ids = 'a b c d e f g skip' }
    ) {
        ((Import-UncertainString (Join-Path $tree $Path) @Ask).Id | Sort-Object) -join ' ' | Should -Be $Ids
    }

    It 'goes as deep as Get-ChildItem for <_>' -ForEach '*.fa', 'd.f?', 'one/*.fasta' {
        Push-Location $tree
        try {
            $listed = (Get-ChildItem $_ -Recurse -File).FullName | Sort-Object
            $listed | Should -Not -BeNullOrEmpty
            (Import-UncertainString $_ -Recurse).Path | Sort-Object | Should -Be $listed
        }
        finally { Pop-Location }
    }

    It 'holds piped files to the names too' {
        (Get-ChildItem $tree -File | Find-UncertainSubstring GATTACA -Exclude a.fa, skip*).DocumentId | Should -Be b
    }

    It 'never leaves out an index that is named' {
        $saved = New-Saved $tree/a.fa
        (Find-UncertainSubstring GATTACA $tree -Index $saved -Include b*).DocumentId | Should -Be b, a
        Test-UncertainIndex (Split-Path $saved) -Exclude saved* -WarningAction SilentlyContinue | Should -BeNullOrEmpty
    }

    It 'says when nothing is left, is found or can be meant' {
        Get-Warning { Import-UncertainString $tree -Include *.hocr } | Should -BeLike '-Include and -Exclude leave none*'
        Get-ErrorId { Import-UncertainString $tree/*.hocr -Recurse } | Should -Be PathNotFound
        Get-ErrorId { Import-UncertainString $tree/missing -Include *.fa } | Should -Be PathNotFound
        Get-ErrorId { Import-UncertainString $tree -Include 'a[' } | Should -Be InvalidPattern
    }

    It 'is offered by every cmdlet that walks folders to read files' {
        $walkers = Get-Command -Module UncertainPS | Where-Object { $_.Parameters.Recurse -and $_.Verb -ne 'Remove' }
        $walkers.Count | Should -BeGreaterThan 8
        $walkers | Where-Object { -not ($_.Parameters.Include -and $_.Parameters.Exclude) } | Should -BeNullOrEmpty
    }
}
