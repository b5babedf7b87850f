namespace RcReport.Tests.Release;

/// <summary>
/// Notices any change in the results or the printed text. It does not say that they are right.
/// To accept a deliberate change, run these tests with UPDATE_SNAPSHOTS=1: see README.md in this folder.
/// </summary>
public class SnapshotTests
{
    [Fact]
    public void The_examples_give_what_was_recorded()
    {
        var examples = Repository.Files("projects", "*.yaml").Order(StringComparer.Ordinal).ToList();

        var snapshots = examples.AsParallel().AsOrdered().Select(SnapshotOfExample).ToList();

        AssertAsRecorded("examples", snapshots);
    }

    [Theory]
    [InlineData("section", 1000, 120)]
    [InlineData("seismic", 2000, 20)]
    [InlineData("spans", 3000, 50)]
    [InlineData("floor", 4000, 5)]
    [InlineData("frame", 5000, 5)]
    [InlineData("specimen", 6000, 10)]
    [InlineData("cylinders", 7000, 10)]
    [Trait(Sweep.Trait, Sweep.Long)]
    public void Random_members_give_what_was_recorded(string kind, int firstSeed, int count)
    {
        var seeds = Enumerable.Range(firstSeed, count);

        var snapshots = seeds.AsParallel().AsOrdered().Select(seed => SnapshotOfRandomMember(kind, seed)).ToList();

        AssertAsRecorded($"random-{kind}", snapshots);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.234567895)]
    [InlineData(-1234567885)]
    [InlineData(1000)]
    public void The_last_bit_of_a_number_changes_no_snapshot(double value) =>
        Assert.Equal(Snapshot.Rounded(Math.BitDecrement(value)), Snapshot.Rounded(Math.BitIncrement(value)));

    private static Snapshot SnapshotOfExample(string file)
    {
        var name = file["projects/".Length..^".yaml".Length];
        return Snapshot.Take(name, File.ReadAllText(Repository.PathOf(file)), Repository.Calculate(file));
    }

    private static Snapshot SnapshotOfRandomMember(string kind, int seed)
    {
        var input = RandomProject.Write(kind, seed);
        return Snapshot.Take($"M{seed}", input, Project.Parse(input).Calculate());
    }

    private static void AssertAsRecorded(string set, List<Snapshot> snapshots)
    {
        var file = Repository.PathOf($"tests/RcReport.Tests/Release/Snapshots/{set}.txt");
        var received = snapshots.SelectMany(snapshot => snapshot.Lines).ToList();
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
        {
            File.WriteAllText(file, string.Join('\n', received) + "\n");
            WriteInFull(snapshots, Repository.PathOf($"TestResults/snapshots/accepted/{set}"));
        }

        var recorded = File.ReadAllLines(file);
        var lost = recorded.Except(received).ToList();
        var gained = received.Except(recorded).ToList();
        var changed = snapshots.Where(snapshot => snapshot.Lines.Intersect(gained).Any()).ToList();
        var folder = Repository.PathOf($"TestResults/snapshots/received/{set}");
        WriteInFull(changed, folder);

        const int MostListed = 10;
        string[] message =
        [
            $"{changed.Count} of {snapshots.Count} projects differ from {set}.txt. The first lines that differ:",
            .. lost.Take(MostListed).Select(line => $"recorded: {line}"),
            .. gained.Take(MostListed).Select(line => $"received: {line}"),
            $"Their input, JSON and page text are in {folder}.",
            "If the change is deliberate, run the tests with UPDATE_SNAPSHOTS=1 and commit the snapshots.",
        ];
        Assert.True(lost.Count == 0 && gained.Count == 0, string.Join('\n', message));
    }

    /// <summary>Replaces whatever an earlier run left in the folder.</summary>
    private static void WriteInFull(List<Snapshot> snapshots, string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        foreach (var snapshot in snapshots)
        {
            snapshot.WriteInFull(folder);
        }
    }
}
