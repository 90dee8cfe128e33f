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
}
