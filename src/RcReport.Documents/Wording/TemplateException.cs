namespace RcReport.Documents;

/// <summary>One of the user's templates or files of wording has an error. The message starts with its file, line and column.</summary>
public sealed class TemplateException : Exception
{
    internal TemplateException(string file, int line, int column, string reason)
        : base(FormattableString.Invariant($"{file}:{line}:{column}: {reason}")) { }
}
