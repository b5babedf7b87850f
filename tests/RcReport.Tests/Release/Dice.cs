namespace RcReport.Tests.Release;

/// <summary>
/// Random choices that a seed settles on every runtime, which <see cref="Random"/> does not promise.
/// The method is SplitMix64 (Steele, Lea and Flood, 2014).
/// </summary>
internal sealed class Dice(int seed)
{
    private ulong state = (ulong)seed;

    /// <summary>Both ends are included.</summary>
    public int Between(int least, int most)
    {
        var choices = (ulong)(most - least + 1);
        return least + (int)(Next() % choices);
    }

    public bool Chance(int percent) => Between(1, 100) <= percent;

    public T Pick<T>(params T[] options) => options[Between(0, options.Length - 1)];

    private ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        var mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
