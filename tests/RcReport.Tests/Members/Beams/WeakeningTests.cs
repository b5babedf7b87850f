using System.Text.RegularExpressions;

namespace RcReport.Tests.Members.Beams;

/// <summary>
/// With the rest given, a smaller bar, fewer legs, a wider spacing or all loads scaled up never turns a failed check
/// of strength into a pass. Beside capacity shear, only a smaller bar may help: it can raise φ in the transition zone,
/// it develops sooner, it lowers the capacity shear, and its centre lies nearer the face, which adds to d and to Aoh.
/// </summary>
public partial class WeakeningTests
{
    private const int BeamCount = 120;

    /// <summary>A bar that is 3 mm smaller adds up to this to d, in the shallowest section here.</summary>
    private const double GainInDepth = 1.01;

    private static readonly Dictionary<string, Func<Trial, Trial>> Weakenings = new()
    {
        ["smaller top bars"] = trial => trial with { TopSize = trial.TopSize - 3 },
        ["smaller bottom bars"] = trial => trial with { BottomSize = trial.BottomSize - 3 },
        ["smaller stirrups"] = trial => trial with { StirrupSize = trial.StirrupSize - 3 },
        ["fewer legs"] = trial => trial with { Legs = trial.Legs - 1 },
        ["a wider spacing"] = trial => trial with { Spacing = trial.Spacing + 25 },
        ["a far wider spacing"] = trial => trial with { Spacing = 2 * trial.Spacing },
        ["slightly more load"] = trial => trial with { LoadScale = 1.05 },
        ["far more load"] = trial => trial with { LoadScale = 1.6 },
    };

    private static readonly Trial[] Trials = [.. Enumerable.Range(1, BeamCount).Select(Trial.Of)];

    private static readonly Lazy<Member[]> Originals = new(() => [.. Trials.Select(trial => trial.Calculate())]);

    public static TheoryData<string> Ways => [.. Weakenings.Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public void Weakening_never_turns_a_failed_check_of_strength_into_a_pass(string way)
    {
        var helped = new List<string>();
        var compared = 0;
        foreach (var (trial, original) in Trials.Zip(Originals.Value))
        {
            var weakened = Weakenings[way](trial);
            var failed = original.Checks.Where(check => MustStayFailed(check, original, trial, weakened)).ToList();
            if (failed.Count == 0)
            {
                continue;
            }

            var weaker = weakened.Calculate();
            compared += failed.Count;
            helped.AddRange(
                failed.Where(check => IsCured(check, weaker)).Select(check => $"{check.Id} of {trial.Keys}")
            );
        }

        Assert.True(helped.Count == 0, string.Join('\n', helped));
        Assert.InRange(compared, BeamCount / 2, int.MaxValue);
    }

    /// <summary>A check that the weaker beam lacks counts as cured, unless another check of strength fails in its place.</summary>
    private static bool IsCured(CheckResult failed, Member weaker)
    {
        var same = weaker.Checks.FirstOrDefault(check => check.Id == failed.Id);
        return same is null ? !weaker.Failures().Any(OfStrength().IsMatch) : same.Status != Status.Fail;
    }

    private static bool MustStayFailed(CheckResult check, Member original, Trial trial, Trial weakened)
    {
        if (check.Status != Status.Fail || !OfStrength().IsMatch(check.Id))
        {
            return false;
        }

        if (weakened.LoadScale > trial.LoadScale && HasNoVc(check, original))
        {
            return false;
        }

        var hasSmallerMainBars = weakened.TopSize < trial.TopSize || weakened.BottomSize < trial.BottomSize;
        if (!hasSmallerMainBars)
        {
            var isOfTheConcrete = check.Id.EndsWith(".section", StringComparison.Ordinal);
            return weakened.StirrupSize == trial.StirrupSize || (check.Ratio > GainInDepth && !isOfTheConcrete);
        }

        var isCapacityShear = trial.IsInMomentFrame && !AtASection().IsMatch(check.Id);
        var countsDevelopedShares = !AtASection().IsMatch(check.Id) && !InTheWeb().IsMatch(check.Id);
        return check.Ratio > GainInDepth
            && !isCapacityShear
            && !countsDevelopedShares
            && !IsInTransition(check, original);
    }

    /// <summary>18.6.5.2 takes Vc away only while sway makes half of the capacity shear, so more gravity load can restore it.</summary>
    private static bool HasNoVc(CheckResult check, Member member)
    {
        var id = $"{check.Id[..check.Id.LastIndexOf('.')]}.Vc".Replace("torsion", "shear", StringComparison.Ordinal);
        return member.Steps.Any(step => step.Id == id && step.Value == 0);
    }

    private static bool IsInTransition(CheckResult check, Member member)
    {
        var phi = member.Steps.FirstOrDefault(step =>
            step.Id == check.Id.Replace(".strength", ".phi", StringComparison.Ordinal)
        );
        var hasTransition = member.Code is not (Sni2002 or Sni1991);
        return hasTransition && AtASection().IsMatch(check.Id) && phi?.Value < 0.9;
    }

    [GeneratedRegex(@"\.strength|(shear|torsion)\w*\.(section|stirrups|outer_leg|bars_top|bars_bottom)$")]
    private static partial Regex OfStrength();

    [GeneratedRegex(@"(^|\.)(flexure|reverse)\.strength$")]
    private static partial Regex AtASection();

    [GeneratedRegex(@"(shear|torsion)\w*\.(strength|section|stirrups|outer_leg)$")]
    private static partial Regex InTheWeb();

    /// <summary>A beam with all its steel given. It has no self-weight, so that every load takes the scale.</summary>
    private sealed record Trial(int Seed, int TopSize, int BottomSize, int StirrupSize, int Legs, int Spacing)
    {
        public double LoadScale { get; init; } = 1;

        public bool IsInMomentFrame => Seed % 6 == 1;

        public string Keys
        {
            get
            {
                var random = new RandomBeams(Seed);
                var b = random.Pick(300, 350, 400);
                var h = random.Pick(450, 550, 650);
                var code = IsInMomentFrame ? random.Pick(Sni2019, Sni2013, Aci19) : random.Code();
                var section = IsInMomentFrame ? $"{b}x{h}" : random.Section(b, h);
                var bottom = random.Pick($"4D{BottomSize}", $"[4D{BottomSize}, 2D{BottomSize}]");
                string[] keys =
                [
                    $"code: \"{code}\", {random.Materials()}, section: {section}",
                    $"bars: {{ top: 4D{TopSize}, bottom: {bottom}, side: 2D13 }}",
                    $"stirrups: {Legs}D{StirrupSize}-{Spacing}",
                    Seed % 2 == 0 ? Forces(random) : Spans(random),
                ];
                return string.Join(", ", keys);
            }
        }

        public static Trial Of(int seed)
        {
            var random = new RandomBeams(-seed - BeamCount);
            var top = random.Pick(16, 19, 22);
            var bottom = random.Pick(16, 19, 22, 25);
            return new(seed, top, bottom, 13, random.Pick(3, 3, 4), random.Pick(125, 175, 225, 275, 350));
        }

        public Member Calculate() => Beam(Keys);

        private string Forces(RandomBeams random)
        {
            var moments = $"[-{Scaled(random, 50, 300)} kNm, {Scaled(random, 100, 450)} kNm]";
            var torque = random.Chance(0.3) ? $", Tu: {Scaled(random, 10, 70)} kNm" : "";
            var tension = random.Chance(0.15) ? $", Nu: -{Scaled(random, 20, 200)} kN" : "";
            return $"forces: {{ Mu: {moments}, Vu: {Scaled(random, 150, 600)} kN{torque}{tension} }}";
        }

        private string Spans(RandomBeams random)
        {
            var count = random.Pick(1, 2, 3);
            var spans = Enumerable.Range(0, count).Select(_ => $"{random.Between(4.5, 7)} m").ToList();
            var end = $"{{ type: {(IsInMomentFrame ? "fixed" : random.Pick("pin", "fixed"))}, width: 600 }}";
            string[] supports = [end, .. Enumerable.Repeat("{ type: pin, width: 600 }", count - 1), end];
            List<string> loads =
            [
                $"{{ case: D, uniform: {Scaled(random, 15, 60)} kN/m }}",
                $"{{ case: L, uniform: {Scaled(random, 5, 30)} kN/m }}",
                $"{{ case: L, point: {Scaled(random, 20, 180)} kN, span: 1, at: {random.Between(0.8, 3.7)} m }}",
            ];
            if (random.Chance(0.3))
            {
                loads.Add($"{{ case: D, torque: {Scaled(random, 3, 18)} kNm/m }}");
            }

            var system = IsInMomentFrame ? $"seismic: {random.Pick("SRPMM", "SRPMK")}, " : "";
            var line = $"spans: [{string.Join(", ", spans)}], supports: [{string.Join(", ", supports)}]";
            return $"{system}self_weight: false, {line}, loads: [{string.Join(", ", loads)}]";
        }

        private string Scaled(RandomBeams random, double least, double most) =>
            $"{random.Between(least, most) * LoadScale:0.0000}";
    }
}
