package awkward;


public class Object {}
