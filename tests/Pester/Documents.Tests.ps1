# Results of OCR services, as PowerShell itself saves them again.
BeforeAll {
    . $PSScriptRoot/Common.ps1
}

Describe 'A result of <Service>' -ForEach @(
    @{
        Service = 'Azure'
        Json = '{"status":"succeeded","lastUpdatedDateTime":"2024-01-01T00:00:00Z","analyzeResult":{"pages":[{"pageNumber":2,
            "words":[{"content":"Zoë","polygon":[1,2,3,2,3,4,1,4],"confidence":0.5,"span":{"offset":0,"length":3}}]}]}}'
    }
    @{
        Service = 'Textract'
        Json = '{"Blocks":[{"BlockType":"WORD","Id":"1","Page":2,"Text":"Zoë","Confidence":50.0,
            "Geometry":{"BoundingBox":{"Left":1,"Top":2,"Width":2,"Height":2}}}]}'
    }
    @{
        Service = 'Google'
        Json = '{"responses":[{"context":{"pageNumber":2},"fullTextAnnotation":{"pages":[{"blocks":[{"paragraphs":[{"words":[
            {"boundingBox":{"vertices":[{"x":1,"y":2},{"x":3,"y":4}]},
            "symbols":[{"text":"Z","confidence":0.5},{"text":"o"},{"text":"ë"}]}]}]}]}]}}]}'
    }
) {
    It 'is read after ConvertTo-Json -Depth 20' {
        $path = Join-Path $TestDrive deep.json
        $Json | ConvertFrom-Json | ConvertTo-Json -Depth 20 -EscapeHandling EscapeNonAscii | Set-Content -LiteralPath $path -Encoding unicode
        $match = Find-UncertainSubstring 'Zoë' $path
        [Math]::Round($match.Probability, 9), $match.Page, $match.Box | Should -Be 0.5, 2, '1 2 3 4'
    }

    It 'is whole, or an error that names -Depth, at every depth' {
        $path = Join-Path $TestDrive shallow.json
        $whole = foreach ($depth in 1..16) {
            $Json | ConvertFrom-Json | ConvertTo-Json -Depth $depth -WarningAction Ignore | Set-Content -LiteralPath $path
            $match = Find-UncertainSubstring 'Zoë' $path -ErrorVariable faults -ErrorAction SilentlyContinue
            if ($faults) {
                "$faults" | Should -BeLike '*-Depth 20*' -Because "the depth is $depth"
            }
            else {
                $match.Box | Should -Be '1 2 3 4' -Because "the depth is $depth"
                $depth
            }
        }
        $whole | Should -Contain 16
        $whole | Should -Not -Contain 1
    }
}
