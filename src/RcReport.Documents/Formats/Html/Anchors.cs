namespace RcReport.Documents.Formats.Html;

/// <summary>The ids that links lead to. They are numbered by chapter, because step ids repeat from member to member and a title may hold anything.</summary>
internal sealed class Anchors
{
    private readonly Dictionary<Step, string> steps = [];
    private readonly HashSet<Step> placed = [];

    public Anchors(IEnumerable<Block> blocks)
    {
        HashSet<string> taken = [];
        foreach (var block in blocks)
        {
            if (block is Heading { Level: 1 } chapter)
            {
                Chapters.Add(chapter);
            }

            foreach (var step in Defined(block).OfType<Step>().Where(step => !steps.ContainsKey(step)))
            {
                var name =
                    $"{Chapter(Chapters.Count)}-{string.Concat(step.Id.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '_' ? letter : '-'))}";
                while (!taken.Add(name))
                {
                    name += "-";
                }

                steps[step] = name;
            }
        }
    }

    public List<Heading> Chapters { get; } = [];

    public static string Chapter(int number) => FormattableString.Invariant($"c{number}");

    /// <summary>Null where the document does not print the step.</summary>
    public string? Of(Step step) => steps.GetValueOrDefault(step);

    /// <summary>The step's id the first time that it is printed, and null after that.</summary>
    public string? Claim(Step step) => placed.Add(step) ? steps[step] : null;

    private static IEnumerable<Step?> Defined(Block block) =>
        block switch
        {
            StepLine line => [line.Result.Step],
            DataGrid grid => grid.Items.Select(item => item.Value.Step),
            _ => [],
        };
}
