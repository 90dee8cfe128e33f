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
}
