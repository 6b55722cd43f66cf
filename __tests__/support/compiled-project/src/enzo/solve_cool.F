c     Cools one number.
      subroutine solve_cool(value,
     &     ishield)
      integer value, ishield
      value = value + 1
      if (ishield .eq. 3) then
         value = value +
     &        2 *
     &        ishield
      endif
      end
