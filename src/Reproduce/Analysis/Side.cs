namespace Reproduce.Analysis;

/// <summary>Which of two nodes a third one shares its cluster with. The numbers are those in <c>trials.csv</c>.</summary>
internal enum Side
{
    Tie = 0,
    First = 1,
    Second = 2,
    Neither = 3,
    Both = 4,
}
