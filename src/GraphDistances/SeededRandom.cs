using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace GraphDistances;

/// <summary>
/// A stream of random numbers, for one thread. It is SplitMix64, whose output never changes, which
/// <see cref="Random"/> does not promise across versions.
/// </summary>
/// <param name="seed">The same seed gives the same stream.</param>
public sealed class SeededRandom(ulong seed)
{
    private ulong state = seed;

    /// <summary>The stream named by these parts, independent of every other and of the order they are drawn in.</summary>
    public static SeededRandom For(long seed, string dataset, string purpose, int repeat = 0)
    {
        var name = string.Create(CultureInfo.InvariantCulture, $"{seed}\0{dataset}\0{purpose}\0{repeat}");
        return new(BinaryPrimitives.ReadUInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(name))));
    }

    internal static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    internal ulong NextBits()
    {
        state += 0x9E3779B97F4A7C15;
        return Mix(state);
    }

    /// <summary>Uniform in [0, 1).</summary>
    internal double NextDouble() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    /// <summary>Uniform in [0, <paramref name="count"/>).</summary>
    internal int Next(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    internal void Shuffle<T>(Span<T> items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    internal int[] Permutation(int count)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        Shuffle(order.AsSpan());
        return order;
    }

    /// <summary><paramref name="count"/> distinct numbers below <paramref name="limit"/>.</summary>
    internal int[] Distinct(int count, int limit)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, limit);
        var chosen = new List<int>(count);
        while (chosen.Count < count)
        {
            var next = Next(limit);
            if (!chosen.Contains(next))
            {
                chosen.Add(next);
            }
        }

        return [.. chosen];
    }
}
