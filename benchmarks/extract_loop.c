/* A user's loop over gaps. NAME tells apart the copies that different flags compile. */
#include "one.h"

void NAME(int n, const double *xi, double *out)
{
    for (int i = 0; i < n; i++) out[i] = one_X11A(xi[i]);
}
