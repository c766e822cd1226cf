package awkward;


public class Exception {}
