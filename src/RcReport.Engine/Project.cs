using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Projects;
using RcReport.Engine.Studies;

namespace RcReport.Engine;

/// <summary>A project file that has been read without error.</summary>
public sealed class Project
{
    /// <summary>A beam's steps take half a megabyte, so a larger project keeps only what design chose.</summary>
    private const int MostKept = 100;

    private Project(ProjectSource source, ProjectFile file, IReadOnlyList<InputProblem> warnings) =>
        (Source, File, Warnings) = (source, file, warnings);

    /// <summary>The names of the editions that a project may use.</summary>
    public static IReadOnlyList<string> Editions { get; } = [.. Codes.Editions.All.Select(edition => edition.Name)];

    /// <summary>The file's name, as problems give it.</summary>
    public string Name => Source.Name;

    /// <summary>The project's <c>language</c>.</summary>
    public string Language => File.Language;

    /// <summary>Doubts about the file that do not stop a calculation.</summary>
    public IReadOnlyList<InputProblem> Warnings { get; }

    internal ProjectSource Source { get; }

    internal ProjectFile File { get; }

    internal IReadOnlyList<MemberKind> Kinds { get; private init; } = MemberKinds.All;

    /// <summary>Reads a project file.</summary>
    /// <exception cref="ProjectException">The file has errors.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Project Load(string path) => Read(ProjectSource.Load(path));

    /// <summary>Reads a project file.</summary>
    /// <exception cref="ProjectException">The file has errors.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Project Load(string path, LoadOptions options) =>
        Read(ProjectSource.Load(path, options?.AllowOutsideFiles ?? false));

    /// <summary>Reads a project from YAML. Files that it names are looked for in the current folder.</summary>
    /// <exception cref="ProjectException">The text has errors.</exception>
    public static Project Parse(string yaml) =>
        Read(new("project.yaml", yaml, ProjectSource.From(Environment.CurrentDirectory)));

    /// <summary>Analyses, designs and checks every member.</summary>
    /// <exception cref="ProjectException">The calculation found an error in the input, such as a bar outside the concrete.</exception>
    public Calculation Calculate() => Calculate(new());

    /// <summary>Analyses, designs and checks the chosen members.</summary>
    /// <exception cref="ArgumentException">The options name an unknown edition or member.</exception>
    /// <exception cref="ProjectException">The calculation found an error in the input, such as a bar outside the concrete.</exception>
    public Calculation Calculate(CalculationOptions options) => Calculate(options, observe: null);

    /// <param name="options">What to calculate.</param>
    /// <param name="observe">Sees each member's results as soon as they are known, on any thread.</param>
    /// <param name="cancellation">Looked at between members.</param>
    internal Calculation Calculate(
        CalculationOptions options,
        Action<MemberResult>? observe,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(options);
        var code = options.Code is null
            ? null
            : Codes.Editions.Find(options.Code)
                ?? throw new ArgumentException($"Unknown edition '{options.Code}'.", nameof(options));
        if (options.Only?.Except(File.Ids).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException($"Unknown member '{unknown}'.", nameof(options));
        }

        bool IsChosen(string id) => options.Only?.Contains(id) != false;
        IMember Under(IMember member) => code is null ? member : member.With(code);
        var reading = new Reading();
        Member? Calculate(IMember member, bool isKept, bool isVariant)
        {
            cancellation.ThrowIfCancellationRequested();
            var result = Guarded(member, reading);
            if (result is not null && !isVariant)
            {
                result.CompareReferences(reading);
                observe?.Invoke(result);
            }

            return result is null ? null : new(result, isKept);
        }

        var chosen = File.Members.Where(member => IsChosen(member.Identity.Id)).Select(Under).ToList();
        var members = InParallel.Map(chosen, member => Calculate(member, chosen.Count <= MostKept, isVariant: false));
        List<StudyResult> studies = [];
        foreach (var study in File.Studies.Where(study => IsChosen(study.Id)))
        {
            var variants = InParallel.Map(study.Variants, variant =>
                Calculate(
                    study.Keys.Contains("code", StringComparer.OrdinalIgnoreCase)
                        ? variant.Member
                        : Under(variant.Member),
                    isKept: true,
                    isVariant: true
                )?.Result
            );
            studies.AddRange(variants.Contains(null) ? [] : [new(study, [.. variants!], reading)]);
        }

        ThrowIfRefused(reading, Source, Language);
        return new(this, members!, studies) { Options = options };
    }

    /// <param name="source">The file.</param>
    /// <param name="root">A variant of its contents, in place of the text.</param>
    /// <param name="kinds">The kinds of member that it may hold; null for all that the program has.</param>
    internal static Project Read(ProjectSource source, Node? root = null, IReadOnlyList<MemberKind>? kinds = null)
    {
        var reading = new Reading { Source = source };
        var file = ProjectReader.Read(reading, source.Text, root, kinds ??= MemberKinds.All);
        ThrowIfRefused(reading, source, file.Language);
        return new(source, file, [.. reading.Warnings.Select(warning => new InputProblem(source.Name, warning))])
        {
            Kinds = kinds,
        };
    }

    /// <summary>Null where the member's input proves wrong, with the error recorded.</summary>
    private MemberResult? Guarded(IMember member, Reading reading)
    {
        try
        {
            return reading.Try(() => Kinds.First(kind => kind.Owns(member)).Calculate(member).WithInputWarnings());
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new MemberFaultException(member.Identity.Id, fault);
        }
    }

    private static void ThrowIfRefused(Reading reading, ProjectSource source, string language)
    {
        if (reading.HasErrors)
        {
            throw new ProjectException(
                [
                    .. reading.Errors.Select(error => new InputProblem(source.Name, error)
                    {
                        Excerpt = source.LineAt(error.Location),
                    }),
                ],
                language
            );
        }
    }
}

/// <summary>How to read a project.</summary>
public sealed class LoadOptions
{
    /// <summary>Lets the project name files outside its own folder. A PDF report carries them.</summary>
    public bool AllowOutsideFiles { get; init; }
}

/// <summary>What to calculate.</summary>
public sealed class CalculationOptions
{
    /// <summary>An edition for every member, in place of those that the project names.</summary>
    public string? Code { get; init; }

    /// <summary>The ids of the members to calculate; null for all.</summary>
    public IReadOnlyCollection<string>? Only { get; init; }
}
