using Reproduce.Machine;

namespace Reproduce.Tests.Commands;

/// <summary>The scripts at the root, in a checkout of their own with a mock of dotnet.</summary>
public class ScriptTests : Sandbox
{
    private const string Dotnet = """
        case "$*" in
          *PublishReadyToRun*) echo 'error NU1101: Unable to find package'; exit 1 ;;
          publish*) [ -z "$BROKEN" ] || { echo 'error CS1002'; exit 1; }; mkdir -p artifacts/tool ;;
          *) echo "Zoë β $2"; exit 1 ;;
        esac
        """;

    public ScriptTests()
    {
        Write("src/Program.cs", "");
        Write("Directory.Build.props", "");
        WriteScript("bin/dotnet", Dotnet);
        Array.ForEach(["reproduce.sh", "reproduce.ps1"], script => File.Copy(Path.Combine(Checkout.Root, script), At(script)));
    }

    [Theory]
    [InlineData("bash", "reproduce.sh")]
    [InlineData("pwsh", "reproduce.ps1")]
    public void A_script_builds_without_the_precompiler_and_shows_only_real_errors(string shell, string script)
    {
        var broken = Shell(shell).With("BROKEN", "1").Run([script, "list"], At(""));
        Assert.EndsWith("error CS1002", broken.Errors);
        Assert.DoesNotContain("NU1101", broken.Errors + broken.Output);
        Assert.Equal("Zoë β list", Shell(shell).Run([script, "list"], At("")).Output);
    }

    [Fact]
    public void PowerShell_redirects_any_letter_under_code_page_437_and_keeps_the_exit_code()
    {
        const string Session = """
            [Console]::OutputEncoding = [Text.Encoding]::GetEncoding(437)
            ./reproduce.ps1 list > list.txt
            "$LASTEXITCODE $([Console]::OutputEncoding.CodePage)"
            """;
        Assert.Equal("1 437", Shell("pwsh").Run(["-NoProfile", "-Command", Session], At("")).Output);
        Assert.Equal("Zoë β list\n", Read("list.txt"));
    }

    private ExternalProgram Shell(string name) =>
        new ExternalProgram(Program(name)).With("PATH", $"{At("bin")}:{Environment.GetEnvironmentVariable("PATH")}");
}
