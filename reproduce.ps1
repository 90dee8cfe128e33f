#!/usr/bin/env pwsh
# Runs this checkout's `reproduce`, building it first if its source has changed.
$tool = Join-Path $PSScriptRoot 'artifacts/tool'
$stamp = Join-Path $tool 'built'

if (-not (Get-Command dotnet -ErrorAction SilentlyContinue)) {
    [Console]::Error.WriteLine('The .NET SDK, version 10 or later, is needed: https://dotnet.microsoft.com/download')
    exit 3
}

# Analyzers are for those who change the code, and run in `dotnet build`.
$build = @(
    'publish', (Join-Path $PSScriptRoot 'src/Reproduce'), '--output', $tool, '-p:RunAnalyzers=false',
    '--artifacts-path', (Join-Path $PSScriptRoot 'artifacts/precompiled'), '--disable-build-servers', '--nologo', '--verbosity', 'quiet'
)

$sources = @(Get-ChildItem -LiteralPath (Join-Path $PSScriptRoot 'src') -Recurse) + @(Get-ChildItem -LiteralPath $PSScriptRoot -Filter '*.props')
$changed = ($sources | Measure-Object -Property LastWriteTimeUtc -Maximum).Maximum
if (-not (Test-Path -LiteralPath $stamp) -or $changed -gt (Get-Item -LiteralPath $stamp).LastWriteTimeUtc) {
    [Console]::Error.WriteLine('Building reproduce...')
    # Precompiling saves two seconds at every start, but needs a package that not every feed or platform has.
    dotnet @build --use-current-runtime --no-self-contained '-p:PublishReadyToRun=true' | Out-Null
    if ($LASTEXITCODE -ne 0) {
        [Console]::Error.WriteLine('Precompiling failed; building without it...')
        dotnet @build | ForEach-Object { [Console]::Error.WriteLine($_) }
        if ($LASTEXITCODE -ne 0) { exit 3 }
    }
    Set-Content -LiteralPath $stamp -Value ''
}

# PowerShell reads an unquoted a,b as a list.
$words = @($args | ForEach-Object { $_ -join ',' })

# The tool writes UTF-8, and PowerShell decodes what is piped or redirected by the console's code page.
$codePage = [Console]::OutputEncoding
try {
    [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)
    dotnet (Join-Path $tool 'reproduce.dll') @words
}
finally {
    [Console]::OutputEncoding = $codePage
}
exit $LASTEXITCODE
