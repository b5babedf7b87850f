using RcReport.Engine.Input;

namespace RcReport.Engine;

/// <summary>Something wrong with, or doubtful in, a project file. <c>Report.Describe</c> puts it into words.</summary>
public sealed class InputProblem
{
    internal InputProblem(string file, Problem problem)
    {
        var at = problem.Location;
        File = at.Sheet is null ? at.File ?? file : $"{at.File}[{at.Sheet}]";
        Problem = problem;
    }

    /// <summary>The file's name, with the sheet of a workbook in square brackets.</summary>
    public string File { get; }

    /// <summary>The line, counted from 1.</summary>
    public int Line => Problem.Location.Line;

    /// <summary>The column, counted from 1.</summary>
    public int Column => Problem.Location.Column;

    internal Problem Problem { get; }

    /// <summary>The line as typed, where it is in the project file.</summary>
    internal string? Excerpt { get; init; }
}

/// <summary>A project has errors. All that could be found are listed.</summary>
public sealed class ProjectException : Exception
{
    internal ProjectException(IReadOnlyList<InputProblem> errors, string language)
        : base(string.Join('\n', errors.Select(Describe)))
    {
        Errors = errors;
        Language = language;
    }

    /// <summary>The errors, in the order of the file.</summary>
    public IReadOnlyList<InputProblem> Errors { get; }

    /// <summary>The project's language, as far as it could be read.</summary>
    public string Language { get; }

    /// <summary>An error by its key, since the engine has no words of its own.</summary>
    private static string Describe(InputProblem error) =>
        FormattableString.Invariant($"{error.File}:{error.Line}:{error.Column}: {error.Problem.Message.Key}");
}

/// <summary>A fault of the program itself, met while working on one member.</summary>
internal sealed class MemberFaultException(string member, Exception fault)
    : InvalidOperationException($"{member}: {fault.Message}", fault)
{
    /// <summary>The member's id.</summary>
    public string Member { get; } = member;
}
