using Reproduce.Machine;

namespace Reproduce.Tests.Machine;

public class ExternalProgramTests : Sandbox
{
    [Fact]
    public void Arguments_arrive_as_they_are_and_both_outputs_come_back()
    {
        string[] awkward = ["a b", "", "\"quoted\" \\", "$HOME; 'x'", "Zoë"];
        var outcome = new ExternalProgram(Program("sh")).Run([
            "-c",
            "cat; printf '[%s]' \"$@\"; echo wrong >&2; exit 1",
            "sh",
            .. awkward,
        ]);
        var echoed = string.Concat(awkward.Select(word => $"[{word}]"));
        Assert.Equal(new ProgramOutcome(false, echoed, "wrong") { ExitCode = 1 }, outcome);
    }

    [Fact]
    public void A_program_that_does_not_end_is_ended() =>
        Assert.Equal("no answer within 1 s", new ExternalProgram(Program("sh")).Run(["-c", "sleep 600"], seconds: 1).Errors);

    [Fact]
    public void Only_the_end_of_a_long_output_is_kept()
    {
        var outcome = new ExternalProgram(Program("sh")).Run(["-c", "yes progress 2>&- | head -c 18000000 >&2; echo last >&2"]);
        Assert.EndsWith("progress\nlast", outcome.Errors);
        Assert.InRange(outcome.Errors.Length, 1e6, 3e6);
    }

    [Fact]
    public void A_removed_variable_is_not_inherited()
    {
        var shell = new ExternalProgram(Program("sh")).With("REPRODUCE_OFFLINE", null);
        Assert.Equal("unset", shell.Run(["-c", "echo ${REPRODUCE_OFFLINE-unset}"]).Output);
    }

    [Theory]
    [InlineData("conda", ".COM;.EXE;.BAT;.VBS", "conda.com conda.exe conda.bat")]
    [InlineData("python3.12", ".CMD;.EXE", "python3.12.cmd python3.12.exe")]
    [InlineData("run.BAT", ".EXE", "run.BAT")]
    [InlineData("python", null, "python")]
    public void On_windows_a_name_takes_the_extensions_of_pathext(string name, string? extensions, string files) =>
        Assert.Equal(files.Split(' '), ExternalProgram.Spellings(name, extensions));

    [Fact]
    public void A_batch_file_gets_no_word_that_its_shell_would_run() =>
        Assert.Contains("would take 'a&b' for commands", new ExternalProgram(At("run.cmd")).Run(["a b", "a&b"]).Errors);
}
